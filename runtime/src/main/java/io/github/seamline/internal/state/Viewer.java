package io.github.seamline.internal.state;

/** Makes the view of an object. It changes nothing in the object, and runs no code of the program. */
interface Viewer {
    View of(Object live) throws ReflectiveOperationException;
}
