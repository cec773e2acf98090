namespace Syndrome.Vectors;

/// <summary>A register's worth of bits that can be loaded, added modulo 2 and stored, which every processor can do.</summary>
internal unsafe interface IBits<TSelf>
    where TSelf : unmanaged, IBits<TSelf>
{
    static abstract int Size { get; }

    static abstract TSelf operator ^(TSelf left, TSelf right);

    static abstract TSelf Load(byte* source);

    /// <summary>Loads and adds in one instruction, which the compiler does not make of the operator.</summary>
    TSelf Xor(byte* source);

    void Store(byte* destination);
}
