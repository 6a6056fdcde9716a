package dev.splc.uel.runtime;

import dev.splc.runtime.binary.BinaryReader;
import dev.splc.runtime.binary.BinaryWriter;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Objects;

/** Carries the list literals that are too long for a Java method, as resources of the application that reads them. */
public final class StoredLists {
    private StoredLists() {}

    public static byte[] encode(UelList list) {
        BinaryWriter out = new BinaryWriter();
        out.writeInt(list.size());
        for (int i = 0; i < list.size(); i++) {
            out.writeBoolean(list.isNull(i));
            if (list.items() == UelList.Items.STRINGS) {
                out.writeRString(list.stringAt(i));
            } else {
                out.writeLong(list.longAt(i));
            }
        }
        return out.toBytes();
    }

    public static UelList load(Class<?> neighbour, String path, UelList.Items items) {
        try (InputStream resource = Objects.requireNonNull(neighbour.getResourceAsStream("/" + path))) {
            BinaryReader in = new BinaryReader(resource.readAllBytes());
            int size = in.readInt();
            UelList list = new UelList(items, size);
            for (int i = 0; i < size; i++) {
                boolean isNull = in.readBoolean();
                UelList item = new UelList(items, 1);
                item = items == UelList.Items.STRINGS ? item.add(in.readRString()) : item.add(in.readLong());
                list = isNull ? list.addNull() : list.addFrom(item, 0);
            }
            return list;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
