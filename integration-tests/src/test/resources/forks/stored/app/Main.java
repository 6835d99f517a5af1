package app;

import static io.github.seamline.Seamline.label;
import static io.github.seamline.Seamline.region;

import io.github.seamline.Region;
import io.github.seamline.Scope;
import io.github.seamline.Seamline;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.SimpleTimeZone;

/** Records each region under the name that it is given, if any, and then replays all recordings. */
public class Main {
    public static void main(String[] arguments) throws Exception {
        List<Region> regions = Arrays.asList(
                region(Kinds.class, "values"),
                region(Kinds.class, "calls").omitting("*.password").inside(Kinds.Link.class),
                region(Kinds.class, "failures"),
                region(Kinds.class, "behaviours"),
                region(label(Kinds.class, "FROM"), label(Kinds.class, "TO")));
        if (arguments.length > 0) {
            try (Scope scope = Seamline.open()) {
                regions.forEach(region -> region.outside(Kinds.Store.class).record(arguments[0]));
                use(new Kinds());
            }
        }
        for (Region region : regions) {
            region.replay();
            System.out.println("replayed " + region.recordings().size());
        }
    }

    private static void use(Kinds kinds) throws Exception {
        Kinds.Link link = new Kinds.Link();
        link.password = "hunter22";
        kinds.values(Kinds.samples());
        kinds.calls(link);
        kinds.behaviours(
                Kinds.containers(), new HashMap<>(64), "open", new SimpleTimeZone(60_000, "office", 3, 1, 0, 0, 9, 1, 0, 0));
        kinds.stretch(4);
        try {
            kinds.failures(null, "text");
        } catch (IllegalStateException expected) {
            // It is part of the recording.
        }
    }
}
