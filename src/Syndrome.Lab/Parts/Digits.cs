using System.Text;

namespace Syndrome.Lab.Parts;

/// <summary>Bits that cannot be clicked, as one piece of markup. That is far quicker to draw than an element a bit.</summary>
internal static class Digits
{
    /// <summary>Anything but a 0 or a 1 is drawn as an empty cell.</summary>
    public static MarkupString Of(string bits, string style = "") => Of(bits, _ => style);

    public static MarkupString Of(string bits, Func<int, string?> styleOf)
    {
        var markup = new StringBuilder();
        for (int i = 0; i < bits.Length; i++)
        {
            if (bits[i] is '0' or '1')
            {
                markup.Append("<span class=\"bit ").Append(styleOf(i)).Append("\">").Append(bits[i]).Append("</span>");
            }
            else
            {
                markup.Append("<span></span>");
            }
        }

        return new(markup.ToString());
    }
}
