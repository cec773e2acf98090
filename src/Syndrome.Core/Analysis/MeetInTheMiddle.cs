namespace Syndrome.Analysis;

/// <summary>
/// Looks for undetected errors of one weight that start at position 0 and end at a given top.
/// It stores the syndromes of about half the inner bits, and probes with the rest. The store grows with the top and is kept.
/// </summary>
internal sealed class MeetInTheMiddle(int weight, Syndromes syndromes, Budget budget)
{
    private readonly KeySet _store = new(budget);
    private int _stored = (weight - 1) / 2, _storedBelow = 1;

    public bool IsOutOfMemory => _stored == 0;

    public double Cost(int top) => IsOutOfMemory
        ? double.PositiveInfinity
        : (4 * (Binomial.Choose(top - 1, _stored) - Binomial.Choose(_storedBelow - 1, _stored))) + Binomial.Choose(top - 1, weight - 2 - _stored);

    public void Release() => _store.Release();

    /// <summary>Whether the search at this top was completed. An error that is found may be lighter than the weight.</summary>
    public bool Search(int top, out int[]? error)
    {
        error = null;
        if (!syndromes.Extend(top + 1) || !_store.Expect(Binomial.Choose(top - 1, _stored) - Binomial.Choose(_storedBelow - 1, _stored)))
        {
            // Storing one bit fewer takes longer and needs far less room.
            _store.Release();
            (_stored, _storedBelow) = (_stored - 1, 1);
            return false;
        }

        return Store(top) && (weight == 3 ? ProbeEnds(top, out error) : Probe(top, out error));
    }

    private bool Store(int top)
    {
        ulong[] keys = syndromes.Keys;
        for (; _storedBelow < top; _storedBelow++)
        {
            if (_stored == 1)
            {
                if (!budget.Spend(1))
                {
                    return false;
                }

                _store.AddEach(keys.AsSpan(_storedBelow, 1), 0);
            }
            else if (!syndromes.Walk(new int[_stored - 2], _storedBelow, keys[_storedBelow], AddEach))
            {
                return false;
            }
        }

        return true;
    }

    private bool AddEach(ulong sum, int start, int end)
    {
        _store.AddEach(syndromes.Keys.AsSpan(start..end), sum);
        return true;
    }

    private bool ProbeEnds(int top, out int[]? error)
    {
        ulong[] keys = syndromes.Keys;
        error = _store.FindAny(keys.AsSpan(top, 1), keys[0]) < 0 ? null : Complete([0, top], keys[0] ^ keys[top], top);
        return error is not null || !budget.IsSpent;
    }

    private bool Probe(int top, out int[]? error)
    {
        ulong[] keys = syndromes.Keys;
        int[] chosen = new int[weight - 3 - _stored];
        int[]? found = null;
        bool walked = syndromes.Walk(chosen, top, keys[0] ^ keys[top], (sum, start, end) =>
        {
            for (int hit; found is null && !budget.IsSpent && (hit = _store.FindAny(keys.AsSpan(start..end), sum)) >= 0; start += hit + 1)
            {
                found = Complete([0, top, start + hit, .. chosen], sum ^ keys[start + hit], top);
            }

            return found is null;
        });
        error = found;
        return walked || found is not null;
    }

    // The store keeps no positions, so they are found again. A position that is chosen twice cancels.
    private int[]? Complete(int[] known, ulong missing, int top)
    {
        int[] chosen = new int[_stored - 1];
        int[]? error = null;
        syndromes.Walk(chosen, top, missing, (sum, start, end) =>
        {
            for (int hit; error is null && (hit = syndromes.Keys.AsSpan(start..end).IndexOf(sum)) >= 0; start += hit + 1)
            {
                int[] all = [.. known, .. chosen, start + hit];
                error = syndromes.IsUndetected(all) ? [.. all.Where(position => all.Count(position.Equals) == 1)] : null;
            }

            return error is null;
        });
        return error;
    }
}
