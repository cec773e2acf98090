using Syndrome.Rules;

namespace Syndrome.Identification;

/// <summary>The catalogue's CRCs in any field and over any range. It needs no frames of equal length, and only two or three of them.</summary>
internal sealed class CatalogueFamily(Scene scene) : IFamily
{
    /// <summary>The bytes that may be run through a CRC for each byte of a frame, so that the time is linear in the length.</summary>
    private const long WorkPerByte = 40_000;

    private static readonly ILookup<int, Algorithm> Models = CrcCatalogue.All.ToLookup(model => model.Width, Algorithm.For);

    public string Tries => "the catalogue's CRCs at any place";

    public IEnumerable<IEnumerable<Proposal>> Propose(Effort effort)
    {
        if (effort != Effort.Thorough)
        {
            yield break;
        }

        IEnumerable<(Field Field, Reach Reach)> places = ((int[])[8, 16, 32, 24, 64])
            .SelectMany(bits => scene.Places.Fields(bits, aligned: true))
            .Where(field => !field.Storage.IsMirrored && !scene.IsTaken(field))
            .SelectMany(field => scene.Places.Reaches(field).Select(reach => (field, reach)))
            .OrderBy(place => place.field.Cost + place.reach.Cost);
        long work = WorkPerByte * ((scene.Shortest / 8) + 64);
        foreach ((Field Field, Reach Reach)[] batch in places.Chunk(64).TakeWhile(_ => work > 0))
        {
            work -= batch.Sum(place => Models[place.Field.Bits].Count() * (16L + ((place.Reach.Extent.FixedLength ?? scene.Shortest) / 64)));
            yield return [.. batch.SelectMany(place => At(place.Field, place.Reach))];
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
