package io.github.seamline.internal.explain;

import com.github.javaparser.ast.Node;
import com.github.javaparser.ast.body.FieldDeclaration;
import com.github.javaparser.ast.body.TypeDeclaration;
import com.github.javaparser.ast.nodeTypes.NodeWithAnnotations;
import com.github.javaparser.ast.type.Type;
import io.github.seamline.internal.resolve.ClassMembers;
import io.github.seamline.internal.resolve.KnownType;
import io.github.seamline.internal.resolve.TypeResolver;
import io.github.seamline.internal.syntax.Nodes;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Tells collaborators, such as a DAO or a mailer, from data and from helpers that only compute. A test pins the calls
 * of a collaborator and answers them. With only source to go by, the rules rest on annotations and on names.
 */
final class CollaboratorRules {
    private static final Pattern BEAN_ANNOTATIONS = Pattern.compile(
            "Service|Component|Repository|(Rest)?Controller|Mapper|Named|State(less|ful)|Singleton|FeignClient");
    private static final Pattern INJECTING_ANNOTATIONS =
            Pattern.compile("Autowired|Inject|Resource|EJB|PersistenceContext");

    /** A class of the project counts by these names only if a field holds it; a Client may well be data. */
    private static final Pattern ROLE_NAMES = Pattern.compile(
            "\\w*(Service|Dao|DAO|Repository|Mapper|Gateway|Client|Template|Mailer|Sender|Manager|Publisher|Producer|Facade|Factory|Session)(Impl)?");

    private static final Pattern WEB_TYPES = Pattern.compile(
            "(Http)?Servlet(Request|Response|Context)|Model|BindingResult|Errors|RedirectAttributes|SessionStatus");

    /** The JDK's interfaces that reach out of the code under test, or call back into its caller. */
    private static final Pattern JDK_INTERFACES = Pattern.compile(
            "javax?\\.(sql|naming|jms|transaction)\\..*|java\\.util\\.function\\..*|java\\.lang\\.(Runnable|AutoCloseable)|java\\.io\\.(Closeable|Flushable)|java\\.util\\.concurrent\\.(.*Executor.*|Callable|Future|locks\\..*)");

    private final TypeResolver types;
    private final ClassMembers members;

    CollaboratorRules(TypeResolver types, ClassMembers members) {
        this.types = types;
        this.members = members;
    }

    /** Returns whether a receiver is a logger, by its class or, as Lombok's has no declaration, by its name. */
    static boolean isLogger(@Nullable KnownType type, @Nullable DeclaredVariable variable) {
        return type != null
                ? type.name.matches("Logger|Log")
                : variable != null && variable.name.matches("(?i)log(ger)?");
    }

    boolean isCollaborator(DeclaredVariable variable) {
        Type type = variable.type();
        return type != null
                && !variable.isVarArgs()
                && type.isClassOrInterfaceType()
                && isCollaborator(types.of(type.asClassOrInterfaceType()), variable);
    }

    /**
     * Decides for an object of a class.
     *
     * @param holder the variable that holds it, if any
     */
    boolean isCollaborator(KnownType type, @Nullable DeclaredVariable holder) {
        if (type.jdk != null) {
            return type.jdk.isInterface()
                    && JDK_INTERFACES.matcher(type.jdk.getName()).matches()
                    && (holder == null
                            || !holder.initialiser()
                                    .filter(value -> value.isLambdaExpr() || value.isMethodReferenceExpr())
                                    .isPresent());
        } else if (isLogger(type, holder) || type.isLocal()) {
            return false;
        }
        Node field = holder == null || holder.isLocal() || holder.declaration == null
                ? null
                : Nodes.parent(holder.declaration);
        boolean hasRoleName =
                ROLE_NAMES.matcher(type.name.replaceFirst(".*\\.", "")).matches();
        boolean isInjected =
                field instanceof FieldDeclaration && hasAnnotation((FieldDeclaration) field, INJECTING_ANNOTATIONS);
        if (type.declaration == null) {
            boolean isInBean = field != null
                    && Nodes.parent(field) instanceof TypeDeclaration
                    && hasAnnotation((TypeDeclaration<?>) Nodes.parent(field), BEAN_ANNOTATIONS)
                    && holder != null
                    && holder.storage == DeclaredVariable.Storage.FIELD
                    && !holder.initialiser().isPresent();
            return hasRoleName
                    || isInjected
                    || isInBean
                    || WEB_TYPES.matcher(type.name).matches();
        }
        // An interface is supplied as a stub, which would swallow its calls unless they were pinned.
        boolean isStubbed = TypeResolver.isInterface(type.declaration)
                && holder != null
                && (holder.isLocal() || !holder.initialiser().isPresent());
        boolean isOwnClass = field != null && Nodes.isSame(Nodes.parent(field), type.declaration);
        return !isOwnClass
                && !type.declaration.isEnumDeclaration()
                && (isInjected
                        || isStubbed
                        || (hasRoleName && (field != null || TypeResolver.isInterface(type.declaration)))
                        || members.hierarchyOf(type).stream()
                                .anyMatch(each ->
                                        each.declaration != null && hasAnnotation(each.declaration, BEAN_ANNOTATIONS)));
    }

    private static boolean hasAnnotation(NodeWithAnnotations<?> node, Pattern names) {
        return node.getAnnotations().stream()
                .anyMatch(each -> names.matcher(each.getName().getIdentifier()).matches());
    }
}
