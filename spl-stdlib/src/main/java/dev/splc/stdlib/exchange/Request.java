package dev.splc.stdlib.exchange;

import dev.splc.runtime.binary.BinaryReader;
import dev.splc.runtime.binary.BinaryWriter;
import dev.splc.runtime.value.RString;
import dev.splc.runtime.value.TupleType;
import java.util.ArrayList;
import java.util.List;

/**
 * What an importer asks of every exporter. An empty text sets no condition.
 *
 * @param importer for messages
 * @param attributes each as its type, a space and its name
 */
record Request(
        String importer,
        long process,
        String scope,
        String application,
        RString streamId,
        RString subscription,
        RString filter,
        List<String> attributes) {

    static List<String> attributesOf(TupleType<?> type) {
        List<String> attributes = new ArrayList<>();
        for (int i = 0; i < type.size(); i++) {
            attributes.add(type.attributeType(i).name() + " " + type.attributeName(i));
        }
        return attributes;
    }

    Request with(RString newSubscription, RString newFilter) {
        return new Request(importer, process, scope, application, streamId, newSubscription, newFilter, attributes);
    }

    BinaryWriter encode() {
        BinaryWriter out = new BinaryWriter();
        out.writeRString(RString.of(importer));
        out.writeLong(process);
        for (RString text : List.of(RString.of(scope), RString.of(application), streamId, subscription, filter)) {
            out.writeRString(text);
        }
        out.writeSize(attributes.size());
        for (String attribute : attributes) {
            out.writeRString(RString.of(attribute));
        }
        return out;
    }

    static Request decode(BinaryReader in) {
        return new Request(
                in.readRString().toString(),
                in.readLong(),
                in.readRString().toString(),
                in.readRString().toString(),
                in.readRString(),
                in.readRString(),
                in.readRString(),
                decodeAttributes(in));
    }

    private static List<String> decodeAttributes(BinaryReader in) {
        List<String> attributes = new ArrayList<>();
        for (int left = in.readSize(); left > 0; left--) {
            attributes.add(in.readRString().toString());
        }
        return attributes;
    }
}
