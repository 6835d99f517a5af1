package io.github.seamline.internal.boundary;

import java.util.Arrays;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Knows by name the calls that read or change the world, and those that certainly only compute. */
public final class WorldCalls {
    private static final String ANY = ".*";

    /** The rows of a {@link CallTable}, for the methods that answer differently in each JVM. */
    private static final String[][] CLOCK_AND_CHANCE = {
        // The clock
        {"java.lang.System", "currentTimeMillis|nanoTime", ANY},
        {"java.util.Date", "new", "\\(\\)"},
        {"(java|org.joda).time..*", "now|dateNow", ANY},
        {"java.time.(Clock|InstantSource)", "system.*|tick[A-Z].*", ANY},
        {
            "org.joda.time.(Mutable|Local)?(DateTime|DateMidnight|Date|Time|Instant|YearMonth)",
            "new",
            "\\((Lorg/joda/time/(DateTimeZone|Chronology);)?\\)"
        },
        {"org.joda.time.DateTimeUtils", "currentTimeMillis", ANY},
        {
            "org.springframework.util.StopWatch|org.apache.commons.lang3?.time.StopWatch|com.google.common.base.Stopwatch",
            "new|create.*",
            ANY
        },
        {"com.google.common.base.Ticker", "systemTicker", ANY},
        // Chance
        {"java.lang.(Strict)?Math", "random", ANY},
        {"java.util.(Splittable)?Random", "new", "\\(\\)"},
        {"java.security.SecureRandom", "new|get.*", ANY},
        {"java.util.concurrent.ThreadLocalRandom", "current", ANY},
        {"java.util.random.RandomGenerator", "getDefault|of", ANY},
        {"java.util.random.RandomGeneratorFactory", "create", "\\(\\)"},
        {"java.util.UUID", "randomUUID", ANY},
        {"java.util.Collections", "shuffle", "\\(Ljava/util/List;\\)"},
        {"java.lang.System", "identityHashCode", ANY},
        {"javax.crypto.KeyGenerator|java.security.KeyPairGenerator", "getInstance", ANY},
        {"org.apache.commons.lang3?.(math.)?Random(String)?Utils", ANY, ANY},
        {"java.rmi.server.UID|java.rmi.dgc.VMID", "new", "\\(\\)"},
        {"org.springframework.util.[A-Za-z]*IdGenerator", "new|generateId", ANY},
        {"org.springframework.security.crypto.password.PasswordEncoder", "encode", ANY},
        {".*\\.BCrypt", "gensalt", ANY},
    };

    /** The same for the rest of the world, which may well give the same answers in another JVM. */
    private static final String[][] SURROUNDINGS = {
        // Calendars start at the current time, but are often cleared and set to a fixed one
        {"java.util.GregorianCalendar", "new", "\\((L[^;]*;)*\\)"},
        {"java.util.(Gregorian)?Calendar", "getInstance", ANY},
        // Threads
        {
            "java.lang.Thread",
            "sleep|new|start|join|[gs]etName|getId|threadId|startVirtualThread|interrupt(ed)?|isInterrupted",
            ANY
        },
        {"java.util.concurrent.TimeUnit", "sleep", ANY},
        // The environment
        {"java.lang.System", "getenv|[gs]etPropert.*|clearProperty|console|exit", ANY},
        {"java.lang.(Integer|Long|Boolean)", "get(Integer|Long|Boolean)", ANY},
        {"java.lang.Runtime|java.lang.ProcessHandle|java.lang.management.ManagementFactory", ANY, ANY},
        {"java.lang.ProcessBuilder|javax.naming(.directory|.ldap)?.Initial.*Context", "new|doLookup", ANY},
        {"java.nio.charset.Charset", "defaultCharset", ANY},
        {"java.util.prefs.Preferences", "(user|system).*", ANY},
        {"java.util.Timer|java.util.concurrent.(.*ThreadPoolExecutor|ForkJoinPool)", "new|commonPool", ANY},
        {"java.util.concurrent.Executors", "new.*", ANY},
        {"java.util.concurrent.CompletionStage", ".*Async", ANY},
        // Files
        {
            "java.io.File",
            "exists|is(File|Directory|Hidden)|can.*|length|lastModified|list.*|mkdirs?|delete.*|renameTo|create.*|set.*|get(Absolute|Canonical).*|get.*Space",
            ANY
        },
        {"java.nio.file.Path", "toRealPath|toAbsolutePath|register", ANY},
        {"java.nio.file.Files", ANY, ANY},
        {
            "java.io.(File(Input|Output)Stream|FileReader|FileWriter|RandomAccessFile)|java.util.(zip.Zip|jar.Jar)File",
            "new",
            ANY
        },
        {"java.io.Print(Writer|Stream)|java.util.Formatter", "new", "\\(Ljava/(io/File|lang/String);"},
        {"java.util.Scanner", "new", "\\(Ljava/(io/File|nio/file/Path);"},
        {"java.nio.channels..*Channel|java.nio.channels.Selector", "open", ANY},
        // The network
        {"java.net.(Server|Datagram|Multicast)?Socket", "new", ANY},
        {"java.net.URL", "openConnection|openStream|getContent", ANY},
        {"java.net.InetAddress", "get(All)?ByName|getLocalHost|get(Canonical)?HostName|isReachable", ANY},
        {"java.net.NetworkInterface|java.sql.DriverManager|javax.net..*SocketFactory", ANY, ANY},
        {"java.net.http.HttpClient", "new.*", ANY},
        // Static holders
        {
            "org.springframework..*(Context|Request|Locale)Holder|org.springframework..*.(TransactionSynchronizationManager|AopContext|ContextLoader)",
            "(?!new).*",
            ANY
        },
        {"org.springframework..*.Transaction(AspectSupport|Interceptor)", "currentTransactionStatus", ANY},
        {"org.springframework..*.Servlet(UriComponentsBuilder)", "fromCurrent.*", ANY},
        {"org.hibernate.Hibernate", "initialize|isInitialized|isPropertyInitialized", ANY},
    };

    private static final CallTable VARYING = new CallTable(CLOCK_AND_CHANCE);
    private static final CallTable STEADY = new CallTable(SURROUNDINGS);

    /** Final classes and static helpers, whose objects are never collaborators. */
    private static final Pattern PURE =
            Pattern.compile("java.lang.(String(Builder|Buffer)?|Integer|Long|Short|Byte|Double"
                    + "|Float|Boolean|Character|(Strict)?Math|Enum)|java.math..*|java.util.(Objects|Arrays|Collections|Optional.*|stream.Collectors)"
                    + "|java.lang.invoke..*|kotlin.jvm.internal..*");

    /** These hold or pass on an object without calling it, so a collaborator is an argument like any other. */
    private static final Pattern INDIFFERENT =
            Pattern.compile("java.lang.(Object|Class|Iterable|Comparable|ThreadLocal|System|(ref|reflect)\\..*)"
                    + "|java.util.((?!Properties|Scanner|Formatter)[A-Za-z$]*|(stream|function|concurrent)\\..*)|.*(Exception|Error|Throwable)"
                    + "|org.springframework.util.(Assert|ObjectUtils|CollectionUtils|ClassUtils)|org.apache.commons.(lang3?.(Validate|ObjectUtils)|collections4?\\..*)"
                    + "|com.google.common.(base|collect)\\..*");

    private static final Set<String> NEVER_PINNED =
            new HashSet<>(Arrays.asList("getClass", "wait", "notify", "notifyAll"));
    private static final Map<String, Boolean> PURE_OWNERS = new ConcurrentHashMap<>();

    private WorldCalls() {}

    /** Returns false if no call of a method can cross any boundary. */
    public static boolean mayCross(String owner, String method) {
        if (NEVER_PINNED.contains(method)) {
            return false;
        }
        Boolean pure = PURE_OWNERS.get(owner);
        if (pure == null) {
            pure = PURE.matcher(owner).matches();
            PURE_OWNERS.put(owner, pure);
        }
        return !pure || isWorld(owner, method, null);
    }

    /** Returns whether a method reaches the world. Without a descriptor, returns whether any overload does. */
    static boolean isWorld(String owner, String method, @Nullable String descriptor) {
        return VARYING.has(owner, method, descriptor) || STEADY.has(owner, method, descriptor);
    }

    /** Returns whether a method gives another answer in each JVM. */
    static boolean isClockOrChance(String owner, String method, String descriptor) {
        return VARYING.has(owner, method, descriptor);
    }

    static boolean isIndifferentToCollaborators(String owner) {
        return INDIFFERENT.matcher(owner).matches();
    }

    /** Returns whether a method has its work done on another thread. */
    static boolean handsOff(Set<String> ownerTypes, String method) {
        boolean runs = ownerTypes.contains("java.util.concurrent.Executor")
                || ownerTypes.contains("java.util.concurrent.CompletionService")
                || ownerTypes.contains("java.util.Timer")
                || ownerTypes.contains("java.lang.Thread")
                || ownerTypes.contains("org.springframework.scheduling.TaskScheduler");
        return (runs && method.matches("execute|submit.*|schedule.*|invoke.*|start.*"))
                || (ownerTypes.contains("java.util.concurrent.CompletionStage") && method.endsWith("Async"));
    }
}
