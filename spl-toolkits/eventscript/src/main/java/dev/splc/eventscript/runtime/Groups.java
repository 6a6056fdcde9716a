package dev.splc.eventscript.runtime;

import org.jspecify.annotations.Nullable;

/** The instances, by the hash of their key and in the order of their start. Generated code compares the keys. */
public final class Groups {
    private @Nullable Instance[] buckets = new Instance[16];
    private @Nullable Instance oldest;
    private @Nullable Instance youngest;
    private int size;

    Groups() {}

    /** The first instance that may have this hash; {@link Instance#collision} leads to the others. */
    public @Nullable Instance bucket(int hash) {
        return buckets[index(hash)];
    }

    public @Nullable Instance oldest() {
        return oldest;
    }

    int size() {
        return size;
    }

    void add(Instance instance) {
        if (++size > buckets.length / 2) {
            buckets = new Instance[buckets.length * 2];
            for (Instance each = oldest; each != null; each = each.younger) {
                putInBucket(each);
            }
        }
        putInBucket(instance);
        instance.older = youngest;
        if (youngest == null) {
            oldest = instance;
        } else {
            youngest.younger = instance;
        }
        youngest = instance;
    }

    @SuppressWarnings("ReferenceEquality") // Instances have no other equality.
    void remove(Instance instance) {
        size--;
        int index = index(instance.hash);
        if (buckets[index] == instance) {
            buckets[index] = instance.collision;
        }
        for (Instance each = buckets[index]; each != null; each = each.collision) {
            if (each.collision == instance) {
                each.collision = instance.collision;
            }
        }
        if (instance.older == null) {
            oldest = instance.younger;
        } else {
            instance.older.younger = instance.younger;
        }
        if (instance.younger == null) {
            youngest = instance.older;
        } else {
            instance.younger.older = instance.older;
        }
    }

    private void putInBucket(Instance instance) {
        int index = index(instance.hash);
        instance.collision = buckets[index];
        buckets[index] = instance;
    }

    private int index(int hash) {
        return (hash ^ (hash >>> 16)) & (buckets.length - 1);
    }
}
