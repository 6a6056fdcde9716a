package dev.splc.runtime.window;

/** A queue of objects that, unlike an {@code ArrayDeque}, can be read and shortened by position. */
public final class Ring<E> {
    private static final Layout LAYOUT = Layout.oneReference();

    private final Rows rows = new Rows(LAYOUT);

    public int size() {
        return rows.size();
    }

    public E get(int position) {
        return rows.object(rows.rowAt(position));
    }

    public void add(E element) {
        rows.setObject(rows.append(), element);
    }

    public E remove(int position) {
        E element = get(position);
        rows.delete(position);
        return element;
    }

    public void clear() {
        rows.deleteAll();
    }
}
