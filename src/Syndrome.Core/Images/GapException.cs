namespace Syndrome.Images;

/// <summary>A range has a gap and no fill. It has a type of its own so that the command can name its option for that.</summary>
internal sealed class GapException(string message) : ArgumentException(message);
