package io.github.seamline.internal.record;

import io.github.seamline.SeamlineException;
import io.github.seamline.internal.boundary.Callee;
import io.github.seamline.internal.pass.Pass;
import io.github.seamline.internal.pass.PassStarter;
import io.github.seamline.internal.pass.Passes;
import io.github.seamline.internal.recording.MethodName;
import io.github.seamline.internal.scope.Failure;
import io.github.seamline.internal.scope.Member;
import io.github.seamline.internal.scope.TestScope;
import io.github.seamline.internal.scope.ThreadState;
import io.github.seamline.internal.snapshot.SnapshotMode;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/** Records each pass through a region during one test. The scope that owns it fails if there is none. */
public class TestRecorder implements Member, PassStarter {
    protected final RegionPlan region;
    protected final TestScope scope;
    protected final String name;

    private final AtomicInteger passes;
    private final AtomicBoolean reached;
    private volatile boolean settled;

    /** Prepares to record. {@code original} is the recorder of a set-up that this is a test's copy of. */
    public TestRecorder(RegionPlan region, String name, TestScope scope, @Nullable TestRecorder original) {
        this.region = region;
        this.name = name;
        this.scope = scope;
        this.passes = original == null ? new AtomicInteger() : original.passes;
        this.reached = original == null ? new AtomicBoolean() : original.reached;
    }

    @Override
    public @Nullable PassStarter forMethod(Callee method) {
        boolean same = method.name.name.equals(region.method.name)
                && method.name.parameters.equals(region.method.parameters)
                && (method.owner().isAssignableFrom(region.type) || region.type.isAssignableFrom(method.owner()));
        return same ? this : null;
    }

    @Override
    public boolean startsAt(Callee method, @Nullable Object self) {
        return (self == null || region.type.isInstance(self))
                && ThreadState.current().sees(scope, false);
    }

    @Override
    public @Nullable Pass start(Callee method, @Nullable Object self, @Nullable Object[] arguments) {
        RecordingPass pass = newPass(region.method);
        return keepIf(pass.begin(region.type, self, method.parameters(), arguments), pass);
    }

    protected final RecordingPass newPass(MethodName method) {
        int number = passes.incrementAndGet();
        reached.set(true);
        return new RecordingPass(
                method, region.boundary, null, pass -> save(pass, number == 1 ? name : name + "-" + number));
    }

    protected final @Nullable RecordingPass keepIf(boolean begun, RecordingPass pass) {
        if (!begun) {
            refuse(name, pass.problem());
        }
        return begun ? pass : null;
    }

    private void save(RecordingPass pass, String passName) {
        try {
            if (pass.problem() != null) {
                refuse(passName, pass.problem());
            } else {
                pass.recording().stretch.addAll(region.stretch);
                RecordingOutput.save(
                        pass.recording(), region.omitting, region.folder().newFile(passName), SnapshotMode.current());
            }
        } catch (SeamlineException e) {
            refuse(passName, e.getMessage());
        }
    }

    private void refuse(String passName, @Nullable String problem) {
        scope.fail(Failure.ofRefusal(new SeamlineException(
                "The pass \"" + passName + "\" through " + region + " cannot be recorded: " + problem + ".")));
    }

    @Override
    public void install() {
        Passes.add(this);
    }

    @Override
    public void uninstall() {
        Passes.remove(this);
    }

    /** A second {@code record} of the same region gives the passes that follow another name. */
    @Override
    public boolean replaces(Member earlier) {
        return earlier instanceof TestRecorder
                && ((TestRecorder) earlier).region.folder().path.equals(region.folder().path)
                && ((TestRecorder) earlier).retire();
    }

    private boolean retire() {
        String complaint = whyUnreached();
        if (complaint != null) {
            scope.fail(Failure.ofRefusal(new SeamlineException(complaint)));
        }
        return true;
    }

    @Override
    public void excuse() {
        reached.set(true);
    }

    @Override
    public @Nullable String settle() {
        boolean asked = settled;
        settled = true;
        return asked || scope.purpose() == TestScope.Purpose.CLASS_SET_UP ? null : whyUnreached();
    }

    @Override
    public @Nullable String whyUnreached() {
        return reached.get()
                ? null
                : "record(\"" + name + "\") on " + region
                        + " saw no pass. Call the code after record, in the same test.";
    }

    @Override
    public Member afresh(TestScope other) {
        TestRecorder copy = copyFor(other);
        // One test of the class is enough to reach it, which the set-up's own scope checks.
        copy.settled = true;
        return copy;
    }

    protected TestRecorder copyFor(TestScope other) {
        return new TestRecorder(region, name, other, this);
    }
}
