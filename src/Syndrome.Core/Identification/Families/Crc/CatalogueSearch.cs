namespace Syndrome.Identification;

/// <summary>Tries every catalogue model of up to 64 bits, in each way that a frame may hold it.</summary>
internal sealed class CatalogueSearch(Capture capture, int? width)
{
    private static readonly Crc[] Engines = [.. CrcCatalogue.All.Where(model => model.Width <= FrameIdentifier.MaxWidth).Select(model => new Crc(model))];

    /// <summary>The models that fit. With <paramref name="like"/>, only those of its generator are tried.</summary>
    public List<CrcFit> At(Margins margins, CrcModel? like)
    {
        List<CrcFit> found = [];
        foreach (Crc crc in like is null ? Engines : Array.FindAll(Engines, crc => crc.Model.Modulus == like.Modulus))
        {
            int size = crc.Model.Width;
            if (width is null || width == size)
            {
                TryWhole(found, crc, margins);
                TryPacked(found, crc, margins);
            }

            if (capture.HasWholeBytes && size > 8 && (width is null || width == size || width == 8))
            {
                TryCut(found, crc, margins);
            }
        }

        return found;
    }

    private void TryWhole(List<CrcFit> found, Crc crc, Margins margins)
    {
        int size = crc.Model.Width;
        for (int order = 0; capture.HasWholeBytes && order < (size > 8 ? 2 : 1); order++)
        {
            Try(found, crc, new(margins, size, IsPacked: false, IsLittle: order == 1));
            if (size % 8 != 0)
            {
                Try(found, crc, new(margins, size, IsPacked: false, IsLittle: order == 1, Shift: -size & 7));
            }
        }
    }

    private void TryPacked(List<CrcFit> found, Crc crc, Margins margins)
    {
        CrcModel model = crc.Model;
        if (capture.IsBits || model.Width % 8 != 0)
        {
            Try(found, crc, new(margins, model.Width, IsPacked: true, model.ReflectOut));
        }

        if (capture.IsBits)
        {
            Try(found, crc, new(margins, model.Width, IsPacked: true, !model.ReflectOut));
        }
    }

    private void TryCut(List<CrcFit> found, Crc crc, Margins margins)
    {
        int size = crc.Model.Width;
        for (int first = 0; first < size; first += 8)
        {
            Try(found, crc, new(margins, 8, IsPacked: false, IsLittle: false), Math.Min(first, size - 8));
        }
    }

    private void Try(List<CrcFit> found, Crc crc, Layout layout, int firstStoredBit = 0)
    {
        CrcModel model = crc.Model;
        bool Fits(Frame frame) => layout.Holds(frame)
            && ((layout.Compute(crc, frame) >> firstStoredBit) & (ulong.MaxValue >> (64 - layout.Bits))) == layout.Stored(frame, model.ReflectIn);

        if (!capture.SampleAllows(Fits))
        {
            return;
        }

        Frame[] fitting = Array.FindAll(capture.Frames, Fits);
        if (Evidence.Weigh(capture, layout, model.ReflectIn, layout.Bits, fitting) is not { } evidence)
        {
            return;
        }

        double cost = Cost.Catalogue + CrcCost.Of(layout, model.ReflectOut);
        cost += layout.Bits < model.Width ? CrcCost.Cut : 0;
        cost += layout.IsPacked == capture.IsBits ? 0 : 1;
        found.Add(new(layout, evidence, cost)
        {
            Model = model,
            FirstStoredBit = firstStoredBit,
            IsDetermined = layout.Determines(model, capture, fitting),
        });
    }
}
