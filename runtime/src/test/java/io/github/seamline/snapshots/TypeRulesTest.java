package io.github.seamline.snapshots;

import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.*;

import io.github.seamline.Capture;
import io.github.seamline.internal.state.Collaborators;
import io.github.seamline.snapshots.fixtures.Declared;
import io.github.seamline.snapshots.fixtures.Declared.Basket;
import io.github.seamline.snapshots.fixtures.Declared.Both;
import io.github.seamline.snapshots.fixtures.Declared.Code;
import io.github.seamline.snapshots.fixtures.Declared.Endless;
import io.github.seamline.snapshots.fixtures.Declared.Fee;
import io.github.seamline.snapshots.fixtures.Declared.HttpGateway;
import io.github.seamline.snapshots.fixtures.Declared.Money;
import io.github.seamline.snapshots.fixtures.Declared.Tip;
import org.testng.annotations.Test;

/** A project says once how its types are shown, and which are collaborators. */
public class TypeRulesTest extends SnapshotFolder {
    private static final String DECLARED = Declared.class.getName() + "$";

    @Test
    public void aViewReplacesTheFieldsButNotTheCopy() {
        Money money = new Fee(5);
        money.cachedText = "0.05";
        Capture capture = hit("x", money);
        money.cents = 6;

        assertThat(textOf(capture), containsString("x = " + DECLARED + "Money(\"5 cents\")\n# end"));
        assertThat(capture.<Fee>get("x").cents, is(5));
        assertThat(capture.<Fee>get("x").cachedText, is("0.05"));
        assertThat(hit("x", new Code(4)).get("x"), is(new Code(4)));
        assertThat(failure(hit("x", money), pinned(capture)), containsString("6 cents"));
    }

    @Test
    public void theMostSpecificDeclarationCounts() {
        assertThat(textOf(new Tip(2)), containsString("value.value[\"tip\"] = 2\n"));
        assertThat(refusal(() -> textOf(new Both())), containsString("Both is both. Declare that class too."));
    }

    @Test
    public void aCollaboratorIsOnlyItsType() {
        HttpGateway gateway = new HttpGateway();

        assertThat(textOf(gateway), containsString("value = <" + DECLARED + "Gateway>\n# end"));
        assertThat(hit("x", gateway).get("x"), is(sameInstance(gateway)));
        assertThat(Collaborators.isCollaborator(gateway), is(true));
    }

    @Test
    public void dataIsCopiedAlthoughItIsMarkedAsABean() {
        Basket basket = new Basket();
        Capture capture = hit("x", basket);
        basket.total = 1;

        assertThat(capture.<Basket>get("x").total, is(0));
        assertThat(Collaborators.isCollaborator(basket), is(false));
    }

    @Test
    public void aViewThatFailsIsReported() {
        assertThat(refusal(() -> textOf(new Code(0))), containsString("Code threw java.lang.ArithmeticException"));
        assertThat(refusal(() -> textOf(new Endless())), containsString("returned that type again"));
    }
}
