/** Resources that are null, that fail to close, and that are left by every way. */
class TryWithResources {
    static void run() {
        for (int way = 0; way < 5; way++) {
            use(way);
        }
    }

    static AutoCloseable open(int way) {
        return way == 0 ? null : () -> {
            if (way == 4) {
                throw new Exception("close");
            }
        };
    }

    static int use(int way) {
        try (AutoCloseable first = open(way);
                AutoCloseable second = open(1)) {
            if (way == 2) {
                return 2;
            }
            if (way == 3) {
                throw new Exception("body");
            }
        } catch (Exception e) {
            String from = e.getMessage();
        } finally {
            way++;
        }
        try (AutoCloseable unused = open(1)) {
        } catch (Exception e) {
        }
        return 0;
    }
}
