package parts;

public class Point {
    public final int x;

    public Point(int x) { this.x = x; }

    public Point(String x) { this.x = -1; }
}
