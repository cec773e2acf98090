using Syndrome.Rules;

namespace Syndrome.Identification;

/// <summary>The catalogue's CRCs in any field and over any range. It needs no frames of equal length, and only two or three of them.</summary>
internal sealed class CatalogueFamily(Scene scene) : IFamily
{
    /// <summary>The fields and ranges that are tried, each with all the models of its width.</summary>
    private const int Allowance = 4_000;

    private static readonly ILookup<int, Algorithm> Models = CrcCatalogue.All.ToLookup(model => model.Width, Algorithm.For);

    public string Tries => "the catalogue's CRCs at any place";

    public IEnumerable<IEnumerable<Proposal>> Propose(Effort effort)
    {
        if (effort != Effort.Thorough)
        {
            yield break;
        }

        IEnumerable<Prospect<int>> prospects = scene.Places.Aligned(8, 16, 32, 24, 64)
            .Where(field => !field.Storage.IsMirrored && !scene.IsTaken(field))
            .Select(field => new Prospect<int>(field, field.Bits, field.Cost + Cost.Catalogue, scene.MostSurprise(field)));
        foreach (var batch in Agenda.Likeliest(scene.Places, prospects, Allowance).Chunk(16))
        {
            yield return [.. batch.SelectMany(entry => entry.Reaches.SelectMany(reach => At(entry.Prospect.Field, reach)))];
        }
    }

    private IEnumerable<Proposal> At(Field field, Reach reach)
    {
        foreach (bool isZeroed in reach.Surrounds ? [false, true] : (bool[])[false])
        {
            var message = new Message(scene, field, new(reach.Extent) { ZeroesOwnBits = isZeroed });
            foreach (Algorithm model in Models[field.Bits])
            {
                ulong Gap(int frame) => message.Compute(model, frame) ^ field.Values[frame];

                // Nearly every model fails here, before the vote.
                bool mayFit = Gap(0) == 0 || (scene.Sample.Length > 2 && Gap(1) == 0);
                if (mayFit && scene.Vote(field.Bits, Gap) == 0)
                {
                    double cost = Cost.Catalogue + 1 + field.Cost + reach.Cost + (reach.Surrounds ? 1 : 0);
                    yield return new(new(model, message.Coverage, field.Storage), cost) { IsDetermined = message.Determines(model.Model!) };
                }
            }
        }
    }
}
