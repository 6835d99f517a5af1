package io.github.seamline.internal.replay;

/** A piece of Seamline's own work in a replay, such as building or comparing objects. */
interface ReplayStep<T> {
    T run() throws ReflectiveOperationException;
}
