package io.github.seamline.benchmarks.process;

import io.github.seamline.benchmarks.measure.Quantity;
import io.github.seamline.benchmarks.measure.Readings;
import io.github.seamline.benchmarks.measure.Trial;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/**
 * The web example under load. It reads the time for a request in steady state, and by how much the live heap has grown
 * meanwhile.
 *
 * <p>A server takes a minute to warm up, and a shared host's speed changes in less. So it stays up over many rounds, and
 * serves one short batch in each, in turn with the server that it is compared with.
 */
public final class ServedRequests implements Trial {
    private static final int SERVERS = 3;
    private static final int BATCHES_PER_SERVER = 30;

    /** Beside sixteen busy threads on two cores, the JIT needs some 450,000 requests to finish, with or without an agent. */
    private static final int WARM_UP_BATCHES = 32;

    private final String name;
    private final boolean recorded;
    private final int requests;
    private @Nullable WarmServer server;

    /** Prepares a trial that sends so many {@code requests} in one batch. */
    public ServedRequests(String name, boolean recorded, int requests) {
        this.name = name;
        this.recorded = recorded;
        this.requests = requests;
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public int rounds() {
        return SERVERS * BATCHES_PER_SERVER;
    }

    @Override
    public void run(Readings readings) throws IOException, InterruptedException {
        if (server == null) {
            server = new WarmServer();
        }
        server.serveBatch(readings);
        if (server.batches == BATCHES_PER_SERVER) {
            finish(readings);
        }
    }

    @Override
    public void finish(Readings readings) throws IOException, InterruptedException {
        if (server != null) {
            server.stop(readings);
            server = null;
        }
    }

    /** One run of the application, from the end of its warm-up on. */
    private final class WarmServer {
        private final OrderApplication application = new OrderApplication(recorded);
        private final OrderClients clients = new OrderClients(application.awaitPort());
        private final long liveBytesAtFirst;
        private int batches;

        WarmServer() throws IOException, InterruptedException {
            clients.placeOrders();
            clients.browse(WARM_UP_BATCHES * requests);
            liveBytesAtFirst = application.liveBytes();
        }

        void serveBatch(Readings readings) throws IOException, InterruptedException {
            long before = application.processorNanos();
            readings.add(Quantity.TIME, clients.browse(requests));
            readings.add(Quantity.PROCESSOR_TIME, (application.processorNanos() - before) / (double) requests);
            batches++;
        }

        void stop(Readings readings) throws IOException, InterruptedException {
            readings.add(Quantity.MEMORY, Math.max(1, application.liveBytes() - liveBytesAtFirst));
            application.kill();
            if (recorded) {
                application.checkRecordings();
            }
        }
    }
}
