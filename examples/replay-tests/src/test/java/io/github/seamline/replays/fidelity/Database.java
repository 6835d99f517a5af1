package io.github.seamline.replays.fidelity;

import javax.sql.DataSource;
import org.springframework.core.io.ClassPathResource;
import org.springframework.jdbc.datasource.DriverManagerDataSource;
import org.springframework.jdbc.datasource.init.ResourceDatabasePopulator;

/** An H2 database in memory, with the tables that a library ships in its own jar. */
final class Database {
    private Database() {}

    static DataSource create(String name, String... scripts) {
        // The scripts were written for older versions of H2, and for HSQLDB.
        DataSource dataSource = new DriverManagerDataSource("jdbc:h2:mem:" + name + ";MODE=LEGACY;DB_CLOSE_DELAY=-1");
        for (String script : scripts) {
            new ResourceDatabasePopulator(new ClassPathResource(script)).execute(dataSource);
        }
        return dataSource;
    }
}
