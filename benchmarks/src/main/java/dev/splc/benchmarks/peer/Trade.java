package dev.splc.benchmarks.peer;

/** A row of trades.csv. Flink serializes classes of this shape field by field. */
public final class Trade {
    public long millis;
    public String symbol = "";
    public double price;
    public int shares;

    public static Trade parse(String line) {
        Fields fields = new Fields(line);
        Trade trade = new Trade();
        trade.millis = fields.number();
        trade.symbol = fields.text();
        trade.price = Double.parseDouble(fields.text());
        trade.shares = (int) fields.number();
        return trade;
    }

    public boolean isBlock() {
        return shares > 900;
    }

    public String withoutPrice() {
        return millis + "," + symbol + "," + shares;
    }
}
