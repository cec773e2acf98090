using System.Runtime.Intrinsics;
using Syndrome.Vectors;

namespace Syndrome.Kernels;

/// <summary>What a model's sparse kernels share, and the choice of their type from the vectors, the lags and the bit order.</summary>
/// <param name="Model">The model.</param>
/// <param name="Multiple">A multiple of its generator.</param>
/// <param name="Plain">The kernel for what a sparse one leaves.</param>
internal sealed record SparsePlan(CrcModel Model, SparseMultiple Multiple, CrcKernel Plain)
{
    public VectorLevel Level { get; init; } = Isa.Best;

    public VectorLevel FoldLevel { get; init; } = CrcKernel.FoldLevel;

    /// <summary>Entry i moves a block forward by 2^i bytes.</summary>
    public Vector128<byte>[] ByPowersOfTwo => field ??= FoldPowers.ByPowersOfTwo(Model);

    /// <summary>A kernel for each balance between clearing and folding that may suit a processor.</summary>
    public CrcKernel[] Candidates()
    {
        int mostPairs = FoldLevel == VectorLevel.Scalar ? 0 : Multiple.FarLags.Length + 1;
        return [.. Enumerable.Range(0, mostPairs + 1).Select(Create)];
    }

    private CrcKernel Create(int pairs) => Multiple.NearLag switch
    {
        0 => Create<Zero>(pairs),
        1 => Create<One>(pairs),
        2 => Create<Two>(pairs),
        3 => Create<Three>(pairs),
        4 => Create<Four>(pairs),
        5 => Create<Five>(pairs),
        6 => Create<Six>(pairs),
        7 => Create<Seven>(pairs),
        _ => Create<Eight>(pairs),
    };

    private CrcKernel Create<TNear>(int pairs)
        where TNear : struct, IConstant => Multiple.FarLags.Length switch
        {
            1 => Create<TNear, One>(pairs),
            2 => Create<TNear, Two>(pairs),
            3 => Create<TNear, Three>(pairs),
            4 => Create<TNear, Four>(pairs),
            _ => Create<TNear, Zero>(pairs),
        };

    private CrcKernel Create<TNear, TFar>(int pairs)
        where TNear : struct, IConstant
        where TFar : struct, IConstant => (Level, FoldLevel) switch
        {
            (VectorLevel.Scalar, _) => new SparseKernel<V64>.For<TNear, TFar>(this),
            (VectorLevel.Vector128, VectorLevel.Scalar) => new SparseKernel<V128>.For<TNear, TFar>(this),
            (_, VectorLevel.Scalar) => new SparseKernel<V256>.For<TNear, TFar>(this),
            (VectorLevel.Vector128, _) => Create<V128, V128, TNear, TFar>(pairs),
            (_, VectorLevel.Vector128) => Create<V256, V128, TNear, TFar>(pairs),
            _ => Create<V256, V256, TNear, TFar>(pairs),
        };

    private CrcKernel Create<T, TFold, TNear, TFar>(int pairs)
        where T : unmanaged, IVector<T>
        where TFold : unmanaged, IVector<TFold>
        where TNear : struct, IConstant
        where TFar : struct, IConstant => Model.ReflectIn
        ? new SparseFoldKernel<T, TFold, LowBitFirst>.For<TNear, TFar>(this, pairs)
        : new SparseFoldKernel<T, TFold, HighBitFirst>.For<TNear, TFar>(this, pairs);
}
