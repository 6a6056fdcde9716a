package dev.splc.eventscript.paths;

/** Reads integers from text. Generated code carries its automaton so, as an array initializer would outgrow a method. */
public final class Numbers {
    private final String text;
    private int position;

    public Numbers(String text) {
        this.text = text;
    }

    public int next() {
        int end = text.indexOf(' ', position);
        int number = Integer.parseInt(text, position, end, 10);
        position = end + 1;
        return number;
    }

    public int[] list() {
        int[] numbers = new int[next()];
        for (int i = 0; i < numbers.length; i++) {
            numbers[i] = next();
        }
        return numbers;
    }

    /** Makes the text. */
    public static final class Writer {
        private final StringBuilder text = new StringBuilder();

        public Writer add(int... numbers) {
            for (int number : numbers) {
                text.append(number).append(' ');
            }
            return this;
        }

        public Writer list(int[] numbers) {
            return add(numbers.length).add(numbers);
        }

        @Override
        public String toString() {
            return text.toString();
        }
    }
}
