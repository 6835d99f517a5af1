package io.github.seamline.replays.fidelity;

import static io.github.seamline.replays.fidelity.Workload.refused;
import static org.springframework.security.core.authority.AuthorityUtils.createAuthorityList;

import java.util.List;
import javax.sql.DataSource;
import org.springframework.cache.concurrent.ConcurrentMapCache;
import org.springframework.dao.DuplicateKeyException;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.datasource.DataSourceTransactionManager;
import org.springframework.security.access.AccessDeniedException;
import org.springframework.security.acls.domain.AclAuthorizationStrategy;
import org.springframework.security.acls.domain.AclAuthorizationStrategyImpl;
import org.springframework.security.acls.domain.BasePermission;
import org.springframework.security.acls.domain.ConsoleAuditLogger;
import org.springframework.security.acls.domain.DefaultPermissionGrantingStrategy;
import org.springframework.security.acls.domain.GrantedAuthoritySid;
import org.springframework.security.acls.domain.ObjectIdentityImpl;
import org.springframework.security.acls.domain.PrincipalSid;
import org.springframework.security.acls.domain.SpringCacheBasedAclCache;
import org.springframework.security.acls.jdbc.BasicLookupStrategy;
import org.springframework.security.acls.jdbc.JdbcMutableAclService;
import org.springframework.security.acls.model.AclCache;
import org.springframework.security.acls.model.AlreadyExistsException;
import org.springframework.security.acls.model.ChildrenExistException;
import org.springframework.security.acls.model.MutableAcl;
import org.springframework.security.acls.model.NotFoundException;
import org.springframework.security.acls.model.ObjectIdentity;
import org.springframework.security.acls.model.PermissionGrantingStrategy;
import org.springframework.security.authentication.UsernamePasswordAuthenticationToken;
import org.springframework.security.core.authority.SimpleGrantedAuthority;
import org.springframework.security.core.context.SecurityContextHolder;
import org.springframework.security.core.userdetails.User;
import org.springframework.security.core.userdetails.UsernameNotFoundException;
import org.springframework.security.provisioning.JdbcUserDetailsManager;
import org.springframework.transaction.support.TransactionTemplate;

/** Keeps users, groups and access control lists with Spring Security's JDBC services. */
final class SecurityWorkload implements Workload {
    /** Spring Security documents these tables, but ships no script for them. */
    private static final String GROUP_TABLES = """
            CREATE TABLE groups (id IDENTITY PRIMARY KEY, group_name VARCHAR(50));
            CREATE TABLE group_authorities (group_id BIGINT, authority VARCHAR(50));
            CREATE TABLE group_members (id IDENTITY PRIMARY KEY, username VARCHAR(50), group_id BIGINT)""";

    @Override
    public List<String> recorded() {
        String security = "org.springframework.security.";
        return List.of(
                security + "provisioning.JdbcUserDetailsManager",
                security + "core.userdetails.jdbc.JdbcDaoImpl",
                security + "acls.jdbc.JdbcMutableAclService",
                security + "acls.jdbc.JdbcAclService",
                security + "acls.jdbc.BasicLookupStrategy");
    }

    @Override
    public void run() {
        DataSource dataSource = Database.create(
                "security", "org/springframework/security/core/userdetails/jdbc/users.ddl", "createAclSchema.sql");
        new JdbcTemplate(dataSource).execute(GROUP_TABLES);
        JdbcUserDetailsManager users = new JdbcUserDetailsManager(dataSource);
        keepUsers(users);
        keepGroups(users);
        new TransactionTemplate(new DataSourceTransactionManager(dataSource))
                .executeWithoutResult(transaction -> keepAcls(dataSource));
    }

    private static void keepUsers(JdbcUserDetailsManager users) {
        User ann = new User("ann", "first", createAuthorityList("ROLE_USER", "ROLE_ADMIN"));
        users.userExists("ann");
        users.createUser(ann);
        users.userExists("ann");
        refused(DuplicateKeyException.class, () -> users.createUser(ann));
        users.createUser(new User("bob", "second", createAuthorityList("ROLE_USER")));
        users.updateUser(User.withUserDetails(users.loadUserByUsername("bob"))
                .disabled(true)
                .build());
        refused(UsernameNotFoundException.class, () -> users.loadUserByUsername("nobody"));
        refused(AccessDeniedException.class, () -> users.changePassword("first", "third"));
        SecurityContextHolder.getContext()
                .setAuthentication(new UsernamePasswordAuthenticationToken(ann, "first", ann.getAuthorities()));
        users.changePassword("first", "third");
        users.deleteUser("bob");
    }

    private static void keepGroups(JdbcUserDetailsManager users) {
        users.setEnableGroups(true);
        users.createGroup("staff", createAuthorityList("ROLE_READ", "ROLE_WRITE"));
        users.addUserToGroup("ann", "staff");
        users.addGroupAuthority("staff", new SimpleGrantedAuthority("ROLE_AUDIT"));
        users.removeGroupAuthority("staff", new SimpleGrantedAuthority("ROLE_WRITE"));
        users.renameGroup("staff", "team");
        users.findAllGroups();
        users.findUsersInGroup("team");
        users.findGroupAuthorities("team");
        users.loadUserByUsername("ann");
        users.removeUserFromGroup("ann", "team");
        users.deleteGroup("team");
    }

    private static void keepAcls(DataSource dataSource) {
        AclAuthorizationStrategy mayChange = new AclAuthorizationStrategyImpl(new SimpleGrantedAuthority("ROLE_ADMIN"));
        PermissionGrantingStrategy granting = new DefaultPermissionGrantingStrategy(new ConsoleAuditLogger());
        AclCache cache = new SpringCacheBasedAclCache(new ConcurrentMapCache("acls"), granting, mayChange);
        JdbcMutableAclService acls = new JdbcMutableAclService(
                dataSource, new BasicLookupStrategy(dataSource, cache, mayChange, granting), cache);
        ObjectIdentity folder = new ObjectIdentityImpl("Folder", 1L);
        ObjectIdentity letter = new ObjectIdentityImpl("Letter", 2L);

        MutableAcl ofFolder = acls.createAcl(folder);
        ofFolder.insertAce(0, BasePermission.READ, new GrantedAuthoritySid("ROLE_USER"), true);
        ofFolder.insertAce(1, BasePermission.WRITE, new PrincipalSid("ann"), true);
        ofFolder = acls.updateAcl(ofFolder);
        MutableAcl ofLetter = acls.createAcl(letter);
        ofLetter.setParent(ofFolder);
        ofLetter.insertAce(0, BasePermission.DELETE, new PrincipalSid("bob"), false);
        acls.updateAcl(ofLetter);
        refused(AlreadyExistsException.class, () -> acls.createAcl(folder));

        acls.findChildren(folder);
        acls.findChildren(letter);
        acls.readAclById(letter);
        cache.clearCache();
        acls.readAclById(letter, List.of(new PrincipalSid("bob")));
        cache.clearCache();
        acls.readAclsById(List.of(folder, letter));
        refused(NotFoundException.class, () -> acls.readAclById(new ObjectIdentityImpl("Letter", 3L)));

        acls.setForeignKeysInDatabase(false);
        refused(ChildrenExistException.class, () -> acls.deleteAcl(folder, false));
        acls.deleteAcl(folder, true);
    }
}
