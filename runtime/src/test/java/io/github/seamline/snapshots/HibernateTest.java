package io.github.seamline.snapshots;

import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.allOf;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.is;
import static org.hamcrest.Matchers.stringContainsInOrder;

import io.github.seamline.Capture;
import io.github.seamline.SnapshotMatcher;
import io.github.seamline.snapshots.fixtures.Library.Author;
import io.github.seamline.snapshots.fixtures.Library.Book;
import java.util.Collections;
import java.util.Set;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.hibernate.Hibernate;
import org.hibernate.Session;
import org.hibernate.SessionFactory;
import org.hibernate.cfg.Configuration;
import org.testng.annotations.AfterClass;
import org.testng.annotations.AfterMethod;
import org.testng.annotations.BeforeClass;
import org.testng.annotations.BeforeMethod;
import org.testng.annotations.Test;

/** Real entities on H2: capturing runs no SQL, and unloaded data still tells which rows it stands for. */
public class HibernateTest extends SnapshotFolder {
    private static final Logger LOG = Logger.getLogger("org.hibernate");

    private SessionFactory factory;
    private Session session;

    @BeforeClass
    void createTwoAuthorsWithABookEach() {
        LOG.setLevel(Level.SEVERE);
        factory = new Configuration()
                .addAnnotatedClass(Author.class)
                .addAnnotatedClass(Book.class)
                .setProperty("hibernate.connection.url", "jdbc:h2:mem:library")
                .setProperty("hibernate.hbm2ddl.auto", "create")
                .setProperty("hibernate.generate_statistics", "true")
                .setProperty("hibernate.session.events.log", "false")
                .setProperty("hibernate.jpa.compliance.proxy", "true")
                .buildSessionFactory();
        factory.inTransaction(writing -> {
            for (long id = 1; id <= 2; id++) {
                Author author = new Author();
                author.id = id;
                author.name = "Author " + id;
                author.prizes.add("Prize " + id);
                Book book = new Book();
                book.id = id;
                book.title = "Book " + id;
                book.author = author;
                book.editor = id == 1 ? author : writing.getReference(Author.class, 1L);
                writing.persist(author);
                writing.persist(book);
            }
        });
    }

    @AfterClass
    void closeTheFactory() {
        factory.close();
    }

    @BeforeMethod
    void openASession() {
        session = factory.openSession();
    }

    @AfterMethod
    void closeTheSession() {
        session.close();
    }

    @Test
    public void lazyAssociationsStayUnloadedEvenBehindAView() {
        Author author = session.find(Author.class, 1L);
        Book book = session.find(Book.class, 2L);
        long statements = factory.getStatistics().getPrepareStatementCount();

        Capture capture = hit(
                "author", author, "book", book, "view", Collections.unmodifiableList(author.books), "session", session);
        String text = textOf(capture);
        Author copy = capture.get("author");

        assertThat(factory.getStatistics().getPrepareStatementCount(), is(statements));
        assertThat(Hibernate.isInitialized(author.books) || Hibernate.isInitialized(book.author), is(false));
        assertThat(copy.name, is("Author 1"));
        assertThat(
                text,
                allOf(
                        containsString("author.books = unloaded\n"),
                        containsString("book.author.id = 2L\n"),
                        containsString("view = unloaded\n"),
                        containsString("session = <org.hibernate.Session>\n")));
    }

    @Test
    public void proxiesOfDifferentRowsDiffer() {
        assertThat(
                failure(session.getReference(Author.class, 2L), pinned(session.getReference(Author.class, 1L))),
                containsString("value.id: stored 1L, now 2L"));
    }

    @Test
    public void anAdditionToAnUnloadedCollectionShows() {
        Author author = session.find(Author.class, 1L);
        SnapshotMatcher before = pinned(author);
        author.books.add(new Book());

        assertThat(failure(author, before), containsString("value.books.added: stored nothing"));
        assertThat(Hibernate.isInitialized(author.books), is(false));
    }

    @Test
    public void soDoesWhichItemWasRemovedFromOne() {
        Set<Book> edited = session.find(Author.class, 1L).edited;
        edited.remove(session.find(Book.class, 2L));

        assertThat(
                textOf(edited),
                stringContainsInOrder(
                        "value = unloaded\n",
                        "value.queued[0] = Remove\n",
                        "value.queued[0].removed.title = \"Book 2\"\n"));
        assertThat(Hibernate.isInitialized(edited), is(false));
    }

    @Test
    public void aLoadedProxyIsItsEntityAndItsCycleEnds() {
        Book book = session.find(Book.class, 1L);
        Author author = (Author) Hibernate.unproxy(book.author);
        Hibernate.initialize(author.books);
        Hibernate.initialize(author.prizes);

        Capture capture = hit("book", book);
        author.prizes.clear();

        assertThat(
                textOf(capture),
                allOf(
                        containsString("book.author.name = \"Author 1\"\n"),
                        containsString("book.author.books[0] = same as book\n")));
        assertThat(capture.<Book>get("book").author.prizes, is(Set.of("Prize 1")));
    }
}
