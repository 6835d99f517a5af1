package io.github.seamline.internal.agent;

import java.io.File;
import java.lang.instrument.Instrumentation;
import java.lang.reflect.InvocationTargetException;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/**
 * Both ends of attaching to a running JVM: the program that does it from outside, and the agent that it loads there.
 * This class is copied to a jar of its own, so it must use nothing but the JDK, and have no nested class.
 *
 * <p>The JVM loads an agent with the system class loader, which need not be the one that loaded Seamline. So the
 * methods that {@link SelfAttach} needs are public, and it calls them by reflection.
 */
public final class AttachProgram implements Runnable {
    private static final long POLL_NANOS = 1_000_000;

    private static volatile @Nullable Instrumentation instrumentation;
    private static volatile boolean installed;

    private final Thread attaching = Thread.currentThread();

    /** What the other JVM creates on Linux and macOS once it listens. */
    private final File socket;

    private AttachProgram(String processId) {
        socket = new File(System.getProperty("java.io.tmpdir"), ".java_pid" + processId);
    }

    /** Loads an agent jar, the second argument, into the process that the first names. Prints why if it cannot. */
    public static void main(String[] arguments) throws ReflectiveOperationException {
        Thread waker = new Thread(new AttachProgram(arguments[0]));
        waker.setDaemon(true);
        waker.start();
        try {
            Class<?> type = Class.forName("com.sun.tools.attach.VirtualMachine");
            Object machine = type.getMethod("attach", String.class).invoke(null, arguments[0]);
            type.getMethod("loadAgent", String.class).invoke(machine, arguments[1]);
            type.getMethod("detach").invoke(machine);
        } catch (ClassNotFoundException e) {
            System.out.println("this Java runtime lacks the tools for attaching, which a full JDK has");
        } catch (InvocationTargetException e) {
            System.out.println(e.getCause());
        }
    }

    /**
     * Wakes the thread that attaches. The JDK signals the other JVM to listen, which that does almost at once, and then
     * sleeps for a tenth of a second before it looks for the socket. It takes an interrupt as the end of that sleep.
     */
    @Override
    public void run() {
        while (attaching.getState() != Thread.State.TIMED_WAITING || !socket.exists()) {
            LockSupport.parkNanos(POLL_NANOS);
        }
        attaching.interrupt();
    }

    /** Called by the JVM that {@link #main} has attached to. */
    public static void agentmain(@Nullable String arguments, Instrumentation given) {
        instrumentation = given;
    }

    /** Returns what {@link #agentmain} was given, or null if it has not been called. */
    public static @Nullable Instrumentation instrumentation() {
        return instrumentation;
    }

    /** Notes that some copy of Seamline has installed its agent, which only one in a JVM can. */
    public static void noteInstalled() {
        installed = true;
    }

    /** Returns whether {@link #noteInstalled} has been called. */
    public static boolean isInstalled() {
        return installed;
    }
}
