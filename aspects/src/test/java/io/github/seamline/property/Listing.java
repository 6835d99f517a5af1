package io.github.seamline.property;

import java.util.ArrayList;
import java.util.List;

/** The body of a generated method, as lines and the gaps between them. */
final class Listing {
    final List<String> lines = new ArrayList<>();
    final List<Spot> spots = new ArrayList<>();

    /** A reachable gap, just above a line. */
    static final class Spot {
        final int line;
        final List<Local> locals;
        final Surroundings.Body body;

        /** The line after the statement that follows, or 0 if the program could not do without that statement. */
        int skipsTo;

        /** What that statement declares, if anything. */
        Local declares;

        private Spot(int line, Surroundings here) {
            this.line = line;
            this.body = here.body;
            this.locals = here.locals.stream()
                    .filter(local -> local.role() != Local.Role.OUTER)
                    .toList();
        }

        String label() {
            return "L" + line;
        }
    }

    void add(String line) {
        lines.add(line);
    }

    Spot gap(Surroundings here) {
        Spot spot = new Spot(lines.size(), here);
        spots.add(spot);
        return spot;
    }

    /** Takes back a gap and all that came after it. */
    void undoFrom(Spot spot) {
        lines.subList(spot.line, lines.size()).clear();
        spots.subList(spots.indexOf(spot), spots.size()).clear();
    }
}
