package io.github.seamline.internal.watch;

import io.github.seamline.internal.spi.WatchedMember;
import java.lang.ref.WeakReference;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.jspecify.annotations.Nullable;

/**
 * The registry's hold on a watched member, which lets the member's class be unloaded.
 *
 * <p>Once a member is used, the runtime keeps facts in it that name the application's classes. If the registry held it
 * strongly, a container could never collect an application that it has undeployed. So at its first use the member is
 * handed to the class whose code it stands in, and is held weakly from then on. That cannot be done sooner, because the
 * class does not exist yet while it is woven.
 */
final class RegisteredMember extends WeakReference<WatchedMember> {
    private static final ClassValue<Queue<WatchedMember>> HELD_BY_CLASS = new ClassValue<Queue<WatchedMember>>() {
        @Override
        protected Queue<WatchedMember> computeValue(Class<?> type) {
            return new ConcurrentLinkedQueue<>();
        }
    };

    /** The member, until its class holds it. */
    private volatile @Nullable WatchedMember unused;

    RegisteredMember(WatchedMember member) {
        super(member);
        unused = member;
    }

    /** Returns the member. Only the running code of its class asks for it, so it cannot have been collected. */
    WatchedMember use() {
        WatchedMember member = unused;
        if (member == null) {
            return Objects.requireNonNull(get());
        }
        // If two threads get here at once, the class holds the member twice, which does no harm.
        HELD_BY_CLASS.get(classOf(member)).add(member);
        unused = null;
        return member;
    }

    private static Class<?> classOf(WatchedMember member) {
        try {
            return Class.forName(member.in.name, false, member.in.loader());
        } catch (ClassNotFoundException | LinkageError e) {
            // A class that its own loader does not know by name: the member then stays for as long as the agent does.
            return RegisteredMember.class;
        }
    }
}
