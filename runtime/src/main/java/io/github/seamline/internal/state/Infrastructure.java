package io.github.seamline.internal.state;

import java.lang.annotation.Annotation;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Recognises, by name and with no dependency on them, the classes that are machinery rather than data. */
final class Infrastructure {
    /** Every implementation is infrastructure, and shows as the first of these that it is. */
    private static final String ANYONES = "java.sql.Connection java.sql.Statement java.sql.ResultSet"
            + " java.sql.DatabaseMetaData java.sql.ResultSetMetaData java.sql.Driver java.sql.Savepoint"
            + " javax.sql.DataSource java.lang.Thread java.lang.ThreadGroup java.lang.ThreadLocal java.lang.ClassLoader"
            + " java.util.concurrent.ExecutorService java.util.concurrent.Executor java.util.concurrent.ThreadFactory"
            + " java.util.logging.Logger java.util.logging.Handler java.lang.System$Logger org.slf4j.Logger"
            + " org.apache.commons.logging.Log org.apache.log4j.Logger org.apache.log4j.Category"
            + " org.apache.logging.log4j.Logger org.jboss.logging.BasicLogger javax.naming.Context"
            + " org.hibernate.Session org.hibernate.StatelessSession org.hibernate.SessionFactory"
            + " org.hibernate.Transaction org.hibernate.Criteria org.hibernate.ScrollableResults"
            + " javax.persistence.EntityManager javax.persistence.EntityManagerFactory javax.persistence.Query"
            + " javax.persistence.EntityTransaction javax.persistence.criteria.CriteriaBuilder"
            + " javax.transaction.UserTransaction javax.jms.Connection javax.jms.ConnectionFactory javax.jms.Session"
            + " javax.jms.MessageProducer javax.jms.MessageConsumer javax.mail.Session javax.mail.Service"
            + " javax.servlet.ServletRequest javax.servlet.ServletResponse javax.servlet.ServletContext"
            + " javax.servlet.http.HttpSession javax.xml.bind.JAXBContext javax.xml.bind.Marshaller"
            + " javax.xml.bind.Unmarshaller javax.xml.parsers.DocumentBuilder javax.xml.parsers.DocumentBuilderFactory"
            + " javax.xml.parsers.SAXParser javax.xml.parsers.SAXParserFactory javax.xml.transform.Transformer"
            + " javax.xml.transform.TransformerFactory javax.xml.xpath.XPath javax.xml.stream.XMLStreamReader"
            + " javax.xml.stream.XMLStreamWriter com.fasterxml.jackson.databind.ObjectMapper com.google.gson.Gson"
            + " org.apache.http.client.HttpClient org.apache.hc.client5.http.classic.HttpClient okhttp3.OkHttpClient"
            + " org.apache.ibatis.session.SqlSession org.testng.ITestContext org.testng.ITestResult"
            + " org.springframework.context.ApplicationContext org.springframework.beans.factory.BeanFactory"
            + " org.springframework.core.env.PropertyResolver org.springframework.core.io.Resource"
            + " org.springframework.transaction.TransactionStatus io.github.seamline.Scope io.github.seamline.Point";

    /** The same, but format 1 shows their fields, which are buffers, symbol tables and random seeds. */
    private static final String SINCE_FORMAT_2 =
            "com.fasterxml.jackson.core.JsonFactory com.fasterxml.jackson.core.JsonGenerator"
                    + " com.fasterxml.jackson.core.JsonParser com.fasterxml.jackson.databind.ObjectReader"
                    + " com.fasterxml.jackson.databind.ObjectWriter";

    /** Only the JDK's implementations are infrastructure. A program's own iterator or task is data. */
    private static final String JDKS = "java.util.Iterator java.util.Enumeration java.util.Spliterator"
            + " java.util.stream.BaseStream java.util.stream.Collector java.util.Comparator java.util.regex.Matcher"
            + " java.util.concurrent.Future java.util.concurrent.CompletionService java.util.concurrent.locks.Lock"
            + " java.util.concurrent.locks.ReadWriteLock java.util.concurrent.locks.StampedLock"
            + " java.util.concurrent.locks.Condition java.util.concurrent.CountDownLatch java.util.concurrent.Semaphore"
            + " java.util.concurrent.CyclicBarrier java.util.concurrent.Phaser java.util.concurrent.ThreadLocalRandom"
            + " java.security.SecureRandom java.security.MessageDigest java.security.Signature javax.crypto.Cipher"
            + " javax.crypto.Mac java.util.Timer java.util.ResourceBundle java.util.ServiceLoader java.time.Clock"
            + " java.lang.Process java.lang.Runtime java.lang.Module java.net.URLConnection java.net.http.HttpClient"
            + " java.nio.channels.Channel java.nio.file.FileSystem java.nio.charset.CharsetEncoder"
            + " java.nio.charset.CharsetDecoder java.io.StreamTokenizer java.util.zip.Deflater java.util.zip.Inflater"
            + " java.util.Base64$Encoder java.util.Base64$Decoder java.beans.PropertyChangeSupport"
            + " java.lang.invoke.MethodHandle java.lang.invoke.VarHandle java.lang.Runnable";

    private static final String SPRING_MANAGED = "beans.factory.Aware beans.factory.InitializingBean"
            + " beans.factory.DisposableBean beans.factory.FactoryBean context.Lifecycle context.MessageSource"
            + " transaction.PlatformTransactionManager jdbc.core.namedparam.NamedParameterJdbcOperations"
            + " jdbc.core.simple.AbstractJdbcInsert jdbc.core.simple.AbstractJdbcCall jdbc.core.simple.JdbcClient"
            + " web.client.RestOperations mail.MailSender core.convert.ConversionService";

    private static final Set<String> BEAN_ANNOTATIONS = new HashSet<>(Arrays.asList(
            "org.springframework.stereotype.Component",
            "javax.inject.Named",
            "javax.inject.Singleton",
            "javax.ejb.Stateless",
            "javax.ejb.Singleton"));

    private static final String LOGGERS = "java.util.logging.Logger java.util.logging.Handler java.lang.System$Logger"
            + " org.slf4j.Logger org.apache.commons.logging.Log org.apache.log4j.Category"
            + " org.apache.logging.log4j.Logger org.jboss.logging.BasicLogger";

    /** A class of the program that is one of these may well hold data too. For the other families, none does. */
    private static final Set<String> MAY_HOLD_DATA =
            new HashSet<>(Arrays.asList(words("java.lang.Thread java.lang.ThreadGroup java.lang.ThreadLocal"
                    + " java.util.concurrent.ExecutorService java.util.concurrent.Executor java.util.concurrent.ThreadFactory"
                    + " java.util.logging.Handler org.springframework.core.io.Resource")));

    /** The JDK's helpers that reach the world: the clock, chance, other threads, files and the network. */
    private static final String OUTSIDE = "java.sql.Wrapper java.sql.Driver java.sql.Savepoint javax.naming.Context"
            + " java.lang.Thread java.lang.ThreadGroup java.lang.ThreadLocal java.lang.ClassLoader java.util.concurrent.Executor"
            + " java.util.concurrent.ThreadFactory java.util.concurrent.Future java.util.concurrent.CompletionService"
            + " java.util.concurrent.CountDownLatch java.util.concurrent.Semaphore java.util.concurrent.CyclicBarrier"
            + " java.util.concurrent.Phaser java.util.concurrent.ThreadLocalRandom java.security.SecureRandom java.util.Timer"
            + " java.time.Clock java.lang.Process java.lang.Runtime java.net.URLConnection java.net.http.HttpClient"
            + " java.lang.AutoCloseable";

    private Infrastructure() {}

    static boolean isLogger(Set<String> supertypes) {
        return firstOf(LOGGERS, supertypes) != null;
    }

    /** Returns whether a class that snapshots would call infrastructure is a helper of the JDK that only computes. */
    static boolean onlyComputes(Class<?> type) {
        Set<String> supertypes = TypeNames.supertypes(type);
        if (!TypeNames.isJdk(type) || TypeNames.isProxy(type)) {
            return false;
        }
        return firstOf(OUTSIDE, supertypes) == null
                || supertypes.contains("java.util.stream.BaseStream")
                || supertypes.contains("javax.sql.rowset.CachedRowSet");
    }

    /** Returns whether these supertypes include one whose implementations never hold the program's data. */
    static boolean isOnlyMachinery(Set<String> supertypes) {
        Set<String> telling = new HashSet<>(supertypes);
        telling.removeAll(MAY_HOLD_DATA);
        return firstOf(ANYONES, telling) != null;
    }

    static boolean isBean(Class<?> type, Set<String> supertypes) {
        String description = describe(type, supertypes);
        return description != null && description.startsWith("bean ");
    }

    /** Returns whether a class is an entity, or a bean of which Spring makes one for each use, request or session. */
    static boolean isMarkedAsData(Class<?> type) {
        for (Annotation annotation : type.getAnnotations()) {
            String name = annotation.annotationType().getSimpleName();
            if (name.matches("Entity|Embeddable|(Request|Session|Conversation|View)Scoped?")) {
                return true;
            }
            if (annotation.annotationType().getName().equals("org.springframework.context.annotation.Scope")) {
                return annotation.toString().matches("(?s).*=\"?(prototype|request|session)\\b.*");
            }
        }
        return false;
    }

    /** Returns what a snapshot shows for a generated class, or null for a written one. */
    static @Nullable String generated(Class<?> type) {
        if (TypeNames.isLambda(type)) {
            return "lambda " + TypeNames.imitatedBy(type);
        }
        if (TypeNames.isProxy(type)) {
            return (type.getName().contains("Mock") ? "mock " : "proxy ") + TypeNames.imitatedBy(type);
        }
        return null;
    }

    /** Returns what a snapshot shows for a class, or null if its objects are data. */
    static @Nullable String describe(Class<?> type, Set<String> supertypes) {
        String family = firstOf(ANYONES, supertypes);
        if (family != null || TypeNames.isJdk(type)) {
            return family;
        }
        for (String name : words(SPRING_MANAGED)) {
            if (supertypes.contains("org.springframework." + name)) {
                return "bean " + TypeNames.of(type);
            }
        }
        return isAnnotatedAsBean(type, new HashSet<>()) ? "bean " + TypeNames.of(type) : null;
    }

    static @Nullable String describeSinceFormat2(Set<String> supertypes) {
        return firstOf(SINCE_FORMAT_2, supertypes);
    }

    /** Returns what a snapshot shows for a class of the JDK and its subclasses, or null if they are data. */
    static @Nullable String describeJdk(Class<?> base) {
        String family = firstOf(JDKS, TypeNames.supertypes(base));
        if (family == null && AutoCloseable.class.isAssignableFrom(base)) {
            Class<?> named = TypeNames.publicBase(base);
            return named == Object.class ? "java.lang.AutoCloseable" : named.getName();
        }
        return family;
    }

    private static @Nullable String firstOf(String families, Set<String> supertypes) {
        for (String name : words(families)) {
            if (supertypes.contains(name)) {
                return name;
            }
            if (name.startsWith("javax.") && supertypes.contains("jakarta" + name.substring(5))) {
                return "jakarta" + name.substring(5);
            }
        }
        return null;
    }

    private static boolean isAnnotatedAsBean(Class<?> type, Set<Class<?>> visited) {
        for (Annotation annotation : type.getAnnotations()) {
            Class<?> kind = annotation.annotationType();
            if (BEAN_ANNOTATIONS.contains(kind.getName().replace("jakarta.", "javax."))
                    || (visited.add(kind) && isAnnotatedAsBean(kind, visited))) {
                return true;
            }
        }
        return false;
    }

    private static String[] words(String list) {
        return list.split(" ", -1);
    }
}
