namespace Syndrome.Images;

/// <summary>A stamp would replace data. It has a type of its own so that the command can name its option for that.</summary>
internal sealed class OverwriteException(string message) : ArgumentException(message);
