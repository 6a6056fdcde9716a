package dev.splc.benchmarks.peer.flink;

import dev.splc.benchmarks.peer.Fields;

/** The rows of the Nexmark files, in the shape that Flink serializes field by field. */
public final class Events {
    private Events() {}

    /** A row of people.csv. */
    public static final class Person {
        public long id;
        public String name = "";
        public String email = "";
        public String city = "";
        public String state = "";
        public long dateTime;

        static Person parse(String line) {
            Fields fields = new Fields(line);
            Person person = new Person();
            person.id = fields.number();
            person.name = fields.text();
            person.email = fields.text();
            person.city = fields.text();
            person.state = fields.text();
            person.dateTime = fields.number();
            return person;
        }
    }

    /** A row of auctions.csv. */
    public static final class Auction {
        public long id;
        public String item = "";
        public long initialBid;
        public long reserve;
        public long dateTime;
        public long expires;
        public long seller;
        public int category;

        static Auction parse(String line) {
            Fields fields = new Fields(line);
            Auction auction = new Auction();
            auction.id = fields.number();
            auction.item = fields.text();
            auction.initialBid = fields.number();
            auction.reserve = fields.number();
            auction.dateTime = fields.number();
            auction.expires = fields.number();
            auction.seller = fields.number();
            auction.category = (int) fields.number();
            return auction;
        }
    }

    /** A row of bids.csv. */
    public static final class Bid {
        public long auction;
        public long bidder;
        public long price;
        public String channel = "";
        public long dateTime;

        static Bid parse(String line) {
            Fields fields = new Fields(line);
            Bid bid = new Bid();
            bid.auction = fields.number();
            bid.bidder = fields.number();
            bid.price = fields.number();
            bid.channel = fields.text();
            bid.dateTime = fields.number();
            return bid;
        }

        String line() {
            return auction + "," + bidder + "," + price + "," + channel + "," + dateTime;
        }
    }
}
