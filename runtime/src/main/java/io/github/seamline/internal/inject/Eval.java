package io.github.seamline.internal.inject;

import io.github.seamline.Frame;
import io.github.seamline.internal.names.Names;
import io.github.seamline.internal.spi.Arrival;
import java.util.function.Consumer;

/** The action of {@code evalAt}. */
public final class Eval extends Action {
    private final Consumer<Frame> code;

    public Eval(Consumer<Frame> code) {
        super(Effect.EVALUATES);
        this.code = code;
    }

    @Override
    String describe() {
        return "evalAt";
    }

    @Override
    boolean runsCallback() {
        return true;
    }

    @Override
    void run(Injection injection, Arrival arrival, Names names) {
        if (injection.wantsNote()) {
            injection.note("eval");
        }
        LiveFrame frame = new LiveFrame(arrival, names, injection.place, true);
        try {
            code.accept(frame);
        } finally {
            frame.expire();
        }
    }
}
