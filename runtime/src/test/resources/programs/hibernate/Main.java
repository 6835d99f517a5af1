package shop;

import io.github.seamline.SeamlineException;
import io.github.seamline.SeamlineMatchers;
import io.github.seamline.internal.capture.CapturedHits;
import io.github.seamline.internal.state.EnhancedEntities;
import java.nio.file.*;
import org.hibernate.*;
import org.hibernate.bytecode.enhance.spi.DefaultEnhancementContext;
import org.hibernate.bytecode.internal.bytebuddy.BytecodeProviderImpl;

/** Pins one entity in several states. Its source suits Hibernate 5 and, with the package jakarta, Hibernate 6. */
public class Main {
    public static void main(String[] arguments) throws Exception {
        java.util.logging.Logger.getLogger("").setLevel(java.util.logging.Level.SEVERE);
        if (arguments[0].equals("enhanced")) {
            Path file = Paths.get("classes/shop/Customer.class");
            Files.write(file, new BytecodeProviderImpl().getEnhancer(new DefaultEnhancementContext())
                    .enhance("shop.Customer", Files.readAllBytes(file)));
        }
        Scenario.run();
    }

    /** A class of its own, so that the entity is not loaded before it is enhanced. */
    static class Scenario {
        static void run() throws Exception {
            SessionFactory database = new org.hibernate.cfg.Configuration().addAnnotatedClass(Customer.class)
                    .setProperty("hibernate.connection.url", "jdbc:h2:mem:shop;DB_CLOSE_DELAY=-1")
                    .setProperty("hibernate.generate_statistics", "true")
                    .setProperty("hibernate.hbm2ddl.auto", "create").buildSessionFactory();
            Session session = database.openSession();
            session.beginTransaction();
            Customer created = new Customer();
            created.id = 1L;
            created.name = "Ada";
            created.note = "vip";
            created.tags.add("gold");
            session.persist(created);
            session.flush();
            session.clear();

            pin("reference", database, session.getReference(Customer.class, 1L));
            session.clear();
            Customer found = session.find(Customer.class, 1L);
            Customer copy = pin("found", database, found).get("x");
            copy.rename("Copy");
            try {
                System.out.println("note of the copy: " + copy.note());
            } catch (SeamlineException e) {
                System.out.println("note of the copy: " + e.getMessage());
            }
            System.out.println("note by name: " + EnhancedEntities.read(field("note"), found));
            found.tag("new");
            pin("loaded", database, found);
            EnhancedEntities.write(field("points"), found, 777);
            session.flush();
            session.clear();
            Customer saved = session.find(Customer.class, 1L);
            System.out.println("saved: " + saved.name + " " + saved.points);
            session.getTransaction().rollback();
            database.close();
        }

        static java.lang.reflect.Field field(String name) throws Exception {
            return io.github.seamline.internal.Jdk.accessible(Customer.class.getDeclaredField(name));
        }

        static CapturedHits pin(String name, SessionFactory database, Customer customer) {
            long statements = database.getStatistics().getPrepareStatementCount();
            CapturedHits capture = new CapturedHits("<A>", "Main.java:1");
            capture.add(new String[] {"x"}, new Object[] {customer});
            SeamlineMatchers.matchesSnapshot(name).matches(capture);
            if (database.getStatistics().getPrepareStatementCount() != statements) {
                throw new AssertionError("The capture ran SQL.");
            }
            return capture;
        }
    }
}
