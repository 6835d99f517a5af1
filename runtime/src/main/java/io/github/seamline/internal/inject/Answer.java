package io.github.seamline.internal.inject;

import io.github.seamline.Frame;
import io.github.seamline.SeamlineException;
import io.github.seamline.internal.names.Names;
import io.github.seamline.internal.names.Wording;
import io.github.seamline.internal.spi.Arrival;
import io.github.seamline.internal.spi.Place;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The action of {@code answerAt} and {@code computeAt}. */
public final class Answer extends Action {
    private final boolean hasValue;
    private final @Nullable Object value;
    private final @Nullable Function<Frame, ?> function;

    private Answer(boolean hasValue, @Nullable Object value, @Nullable Function<Frame, ?> function) {
        super(Effect.ANSWERS);
        this.hasValue = hasValue;
        this.value = value;
        this.function = function;
    }

    /** Answers with nothing, null, 0 or false. */
    public static Answer empty() {
        return new Answer(false, null, null);
    }

    public static Answer of(@Nullable Object value) {
        return new Answer(true, value, null);
    }

    public static Answer computedBy(Function<Frame, ?> function) {
        return new Answer(false, null, function);
    }

    /** Refuses unless this can answer at a join point, and returns its fixed value, converted. */
    public @Nullable Object check(Names names, Place place) {
        String whyNot = names.joinPoint.whyNoAnswer();
        if (whyNot != null) {
            throw new SeamlineException("Cannot answer at " + Wording.of(place) + ". " + whyNot);
        }
        return hasValue ? names.checkAnswer(value, place) : null;
    }

    @Override
    String describe() {
        return function == null ? "answerAt" : "computeAt";
    }

    @Override
    boolean runsCallback() {
        return function != null;
    }

    @Override
    void run(Injection injection, Arrival arrival, Names names) {
        Object answer = check(names, injection.place);
        boolean isVoid = "V".equals(names.joinPoint.answerDescriptor());
        if (function != null) {
            LiveFrame frame = new LiveFrame(arrival, names, injection.place, true);
            try {
                answer = function.apply(frame);
            } finally {
                frame.expire();
            }
            // A function has to return something, even for a callee that returns nothing.
            answer = isVoid ? null : names.checkAnswer(answer, injection.place);
        }
        arrival.thenAnswer(answer);
        if (injection.wantsNote()) {
            injection.note(isVoid || (!hasValue && function == null) ? "answer" : "answer " + Wording.literal(answer));
        }
    }
}
