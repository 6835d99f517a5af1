package advice;

import io.github.seamline.neighbours.Journal;

/** Around advice that ajc copies into the class it advises, on executions and on some calls. */
public aspect Inlined {
    Object around(): execution(* shop..*(..)) && within(shop..*) && !within(is(InterfaceType)) {
        Journal.note("begin");
        try {
            Object result = proceed();
            Journal.note("commit " + (result instanceof Integer ? result : "something"));
            return result;
        } finally {
            Journal.note("end");
        }
    }

    Object around(): call(* shop.Till.price(..)) && within(shop..*) {
        Journal.note("asking");
        return proceed();
    }

    before(): call(* shop.Till.step(..)) && within(shop..*) {
        Journal.note("calling step");
    }
}
