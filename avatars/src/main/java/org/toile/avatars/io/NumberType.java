package org.toile.avatars.io;

import java.nio.ByteBuffer;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The binary numbers of PLY and glTF. */
enum NumberType {
    INT8(1, 127, "char int8 5120"),
    UINT8(1, 255, "uchar uint8 5121"),
    INT16(2, 32767, "short int16 5122"),
    UINT16(2, 65535, "ushort uint16 5123"),
    INT32(4, 1, "int int32"),
    UINT32(4, 1, "uint uint32 5125"),
    FLOAT32(4, 1, "float float32 5126"),
    FLOAT64(8, 1, "double float64");

    final int bytes;
    /** The value that stands for 1 where glTF stores a fraction in this type. */
    final int unit;

    private final String names;

    NumberType(int bytes, int unit, String names) {
        this.bytes = bytes;
        this.unit = unit;
        this.names = names;
    }

    /** By its PLY name or its glTF code. */
    static @Nullable NumberType named(String name) {
        for (NumberType type : values()) {
            if (List.of(type.names.split(" ")).contains(name)) {
                return type;
            }
        }
        return null;
    }

    double read(ByteBuffer data, int at) {
        return switch (this) {
            case INT8 -> data.get(at);
            case UINT8 -> Byte.toUnsignedInt(data.get(at));
            case INT16 -> data.getShort(at);
            case UINT16 -> Short.toUnsignedInt(data.getShort(at));
            case INT32 -> data.getInt(at);
            case UINT32 -> (double) Integer.toUnsignedLong(data.getInt(at));
            case FLOAT32 -> data.getFloat(at);
            case FLOAT64 -> data.getDouble(at);
        };
    }
}
