using System.Runtime.Intrinsics.X86;
using Syndrome.Vectors;
using Arm = System.Runtime.Intrinsics.Arm;

namespace Syndrome.Kernels;

/// <summary>
/// Advances the register of a model up to 64 bits wide. A reflected register lies mirrored in the low bits,
/// and any other in the top bits. This class also chooses the kernel for a processor and a model.
/// </summary>
internal abstract class CrcKernel
{
    /// <summary>The widest vectors with a carry-less multiply.</summary>
    public static VectorLevel FoldLevel => Isa.Best switch
    {
        VectorLevel.Vector512 when Pclmulqdq.V512.IsSupported => VectorLevel.Vector512,
        >= VectorLevel.Vector256 when Pclmulqdq.V256.IsSupported => VectorLevel.Vector256,
        >= VectorLevel.Vector128 when Pclmulqdq.IsSupported || Arm.Aes.IsSupported => VectorLevel.Vector128,
        _ => VectorLevel.Scalar,
    };

    /// <summary>
    /// The widest model for which GFNI lanes beat folding. They need an affine instruction a vector for each byte of the width, where folding needs two products.
    /// AMD's cores do four affine instructions in the time of one product. Intel's do one.
    /// </summary>
    public static int WidestForLanes => FoldLevel != VectorLevel.Vector512 || !Gfni.V512.IsSupported ? 0 : Isa.IsAmd ? 32 : 8;

    public static string Names => FoldLevel switch
    {
        VectorLevel.Scalar => "tables",
        var level => Invariant($"{(Arm.Aes.IsSupported ? "pmull" : "clmul")}{64 << (int)level}") + (WidestForLanes > 0 ? ", gfni" : "") + (Crc32Instruction.IsSupported ? ", crc32" : ""),
    };

    public static CrcKernel Best(CrcModel model)
    {
        CrcKernel kernel = Folding(model, FoldLevel, model.Width <= WidestForLanes ? fold => LaneKernel<GfniAffine>.Create(model, fold) : null);
        return Crc32Instruction.Create(model, kernel) ?? kernel;
    }

    /// <summary>Folding at one vector width, or tables at none. <paramref name="forLongInput"/> may offer a kernel to hand long inputs to.</summary>
    public static CrcKernel Folding(CrcModel model, VectorLevel level, Func<CrcKernel, CrcKernel?>? forLongInput = null) => level switch
    {
        VectorLevel.Vector512 => Folding<V512>(model, forLongInput),
        VectorLevel.Vector256 => Folding<V256>(model, forLongInput),
        VectorLevel.Vector128 => Folding<V128>(model, forLongInput),
        _ => new TableKernel(model),
    };

    public abstract ulong Update(ulong register, ReadOnlySpan<byte> data);

    private static CrcKernel Folding<T>(CrcModel model, Func<CrcKernel, CrcKernel?>? forLongInput)
        where T : unmanaged, IVector<T> =>
        model.ReflectIn ? new FoldKernel<T, LowBitFirst>(model, forLongInput) : new FoldKernel<T, HighBitFirst>(model, forLongInput);

    private sealed class TableKernel(CrcModel model) : CrcKernel
    {
        private readonly SlicedTables<ulong> _tables = new(model);

        public override ulong Update(ulong register, ReadOnlySpan<byte> data) => _tables.Update(register, data);
    }
}
