package org.terrace.nodes.dialog;

/** Column pickers for {@code @ChoicesProvider}, named by what they offer and the index of their input port. */
public final class Pick {
    private Pick() {}

    public static final class Any0 extends ColumnPicker.Required {
        public Any0() {
            super(0, Kind.ANY);
        }
    }

    public static final class AnyOrNone0 extends ColumnPicker.OrNone {
        public AnyOrNone0() {
            super(0, Kind.ANY);
        }
    }

    public static final class Number0 extends ColumnPicker.Required {
        public Number0() {
            super(0, Kind.NUMBER);
        }
    }

    public static final class NumberOrNone0 extends ColumnPicker.OrNone {
        public NumberOrNone0() {
            super(0, Kind.NUMBER);
        }
    }

    public static final class Text0 extends ColumnPicker.Required {
        public Text0() {
            super(0, Kind.TEXT);
        }
    }

    public static final class Value0 extends ColumnPicker.Required {
        public Value0() {
            super(0, Kind.VALUE);
        }
    }

    public static final class Value1 extends ColumnPicker.Required {
        public Value1() {
            super(1, Kind.VALUE);
        }
    }

    public static final class Any1 extends ColumnPicker.Required {
        public Any1() {
            super(1, Kind.ANY);
        }
    }

    public static final class AnyOrNone1 extends ColumnPicker.OrNone {
        public AnyOrNone1() {
            super(1, Kind.ANY);
        }
    }

    public static final class Number1 extends ColumnPicker.Required {
        public Number1() {
            super(1, Kind.NUMBER);
        }
    }

    public static final class NumberOrNone1 extends ColumnPicker.OrNone {
        public NumberOrNone1() {
            super(1, Kind.NUMBER);
        }
    }

    public static final class Text1 extends ColumnPicker.Required {
        public Text1() {
            super(1, Kind.TEXT);
        }
    }

    public static final class Any2 extends ColumnPicker.Required {
        public Any2() {
            super(2, Kind.ANY);
        }
    }

    public static final class AnyOrNone2 extends ColumnPicker.OrNone {
        public AnyOrNone2() {
            super(2, Kind.ANY);
        }
    }

    public static final class Number2 extends ColumnPicker.Required {
        public Number2() {
            super(2, Kind.NUMBER);
        }
    }

    public static final class NumberOrNone2 extends ColumnPicker.OrNone {
        public NumberOrNone2() {
            super(2, Kind.NUMBER);
        }
    }

    public static final class Text2 extends ColumnPicker.Required {
        public Text2() {
            super(2, Kind.TEXT);
        }
    }
}
