using Syndrome.Kernels;
using Syndrome.Vectors;

namespace Syndrome.Benchmarks;

/// <summary>The kernel for a processor with no carry-less multiply, against the sliced tables that it would otherwise use.</summary>
internal static class TableSuite
{
    private const int Size = 256 << 10;

    public static IEnumerable<Race> Races()
    {
        foreach (VectorLevel level in Enum.GetValues<VectorLevel>().Where(level => level <= Isa.Best && level < VectorLevel.Vector512))
        {
            foreach (Crc crc in (Crc[])[Crc.Crc8Smbus, Crc.Crc16T10Dif, Crc.Crc24Openpgp, Crc.Crc32, Crc.Crc32C, Crc.Crc64Nvme])
            {
                CrcModel model = crc.Model;
                CrcKernel tables = CrcKernel.Folding(model, VectorLevel.Scalar);
                var plan = new SparsePlan(model, KnownMultiples.Find(model)!, tables) { Level = level, FoldLevel = VectorLevel.Scalar };
                var sparse = Contender.Of($"{model.Name}, {64 << (int)level}-bit registers", new Kernel(plan.Candidates()[0]));
                double? target = model.Width <= 32 && level != VectorLevel.Scalar ? 5 : null;
                yield return sparse.Against([Contender.Of("Our sliced tables", new Kernel(tables))], Size, target);
            }
        }
    }

    private readonly struct Kernel(CrcKernel kernel) : ISide
    {
        public ulong Run(int size) => kernel.Update(0, Loop.First(size));
    }
}
