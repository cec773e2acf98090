using Syndrome.Text;

namespace Syndrome.Cli.Commands;

internal sealed class CheckCommand : Verb
{
    private readonly Argument<string[]> _lists;
    private readonly ModelOption _model;
    private readonly Option<bool> _quiet, _status, _ignoreMissing, _strict, _json;

    public CheckCommand()
        : base(
            "check",
            "Verify the files in SFV files and in lists from 'syndrome crc'.",
            "crc --sfv README.md > readme.sfv",
            "check readme.sfv",
            "crc -m crc32c README.md | syndrome check -m crc32c --quiet -")
    {
        _lists = AddArgument<string[]>("LIST", "The lists. Without any, or with -, standard input. Paths in an SFV file are relative to it.", ArgumentArity.ZeroOrMore);
        _model = Added(new ModelOption());
        _quiet = AddFlag("--quiet", "Do not print the files that are OK.", "-q");
        _status = AddFlag("--status", "Print nothing about the files: the exit code tells.");
        _ignoreMissing = AddFlag("--ignore-missing", "Pass over files that do not exist.");
        _strict = AddFlag("--strict", "Fail on a malformed line.");
        _json = AddJson();
        SetAction(Run);
    }

    private enum Outcome
    {
        Ok,
        Failed,
        Unreadable,
        Missing,
        Malformed,
    }

    private int Run(ParseResult parse)
    {
        Exclusive.AtMostOne(parse, _status, _json);
        var run = new Checker(new(_model.Get(parse)), parse.GetValue(_quiet), parse.GetValue(_status), parse.GetValue(_ignoreMissing), parse.GetValue(_json));
        int status = ExitCode.Good;
        foreach (string list in parse.GetValue(_lists) is { Length: > 0 } lists ? lists : [InputFile.Standard])
        {
            try
            {
                status = Math.Max(status, ExitCode.For(run.Check(list, parse.GetValue(_strict))));
            }
            catch (Exception exception) when (exception is Failure { IsOfOutput: false } or FormatException)
            {
                Terminal.Complain(exception is Failure ? exception.Message : $"{Visible(InputFile.NameOf(list))}: {exception.Message}");
                status = ExitCode.Error;
            }
        }

        run.Finish(status == ExitCode.Good);
        return status;
    }

    private sealed class Checker(Crc crc, bool quiet, bool silent, bool ignoreMissing, bool json)
    {
        private const int MostMalformedShown = 20;

        private readonly List<(string List, long Line, string? Name, Outcome Outcome)> _forJson = [];

        public bool Check(string path, bool strict)
        {
            var counts = new long[Enum.GetValues<Outcome>().Length];
            var list = new CheckList(path, crc.Model.Width);
            string name = Visible(InputFile.NameOf(path));
            using Stream input = InputFile.Open(path);
            foreach (TextLine line in TextLines.Read(input, CheckLine.MaxBytes))
            {
                ListedFile? file = null;
                try
                {
                    if ((file = list.Resolve(line)) is null)
                    {
                        continue;
                    }
                }
                catch (FormatException exception)
                {
                    Say(counts[(int)Outcome.Malformed] < MostMalformedShown, $"{name}, line {line.Number}: {exception.Message}");
                }

                Outcome outcome = file is null ? Outcome.Malformed : Verify(file);
                counts[(int)outcome]++;
                if (json)
                {
                    _forJson.Add((path, line.Number, file?.Name, outcome));
                }
                else if (!silent && (outcome is Outcome.Failed or Outcome.Unreadable || (outcome == Outcome.Missing && !ignoreMissing) || (outcome == Outcome.Ok && !quiet)))
                {
                    Terminal.Out.WriteLine($"{Visible(file!.Name)}: {Terminal.Verdict(outcome == Outcome.Ok ? "OK" : "FAILED", outcome == Outcome.Ok)}");
                }
            }

            return Summarize(name, outcome => counts[(int)outcome], strict);
        }

        public void Finish(bool good)
        {
            if (json)
            {
                Json.Print(new()
                {
                    ["valid"] = good,
                    ["results"] = Json.Array(_forJson, entry => new System.Text.Json.Nodes.JsonObject
                    {
                        ["list"] = entry.List,
                        ["line"] = entry.Line,
                        ["name"] = entry.Name,
                        ["outcome"] = entry.Outcome.ToString().ToLowerInvariant(),
                    }),
                });
            }
        }

        private Outcome Verify(ListedFile file)
        {
            if (Terminal.IsInteractive)
            {
                Terminal.Flush();
            }

            try
            {
                return InputFile.Read(file.Path, (input, progress) => crc.Compute(input, progress)) == file.Value ? Outcome.Ok : Outcome.Failed;
            }
            catch (Failure failure)
            {
                bool missing = !Path.Exists(file.Path);
                Say(!missing || !ignoreMissing, failure.Message);
                return missing ? Outcome.Missing : Outcome.Unreadable;
            }
        }

        private bool Summarize(string list, Func<Outcome, long> count, bool strict)
        {
            long unread = count(Outcome.Unreadable) + (ignoreMissing ? 0 : count(Outcome.Missing)), judged = count(Outcome.Ok) + count(Outcome.Failed) + unread;
            Say(count(Outcome.Malformed) > 0, $"warning: {list}: {Count(count(Outcome.Malformed), "malformed line")}.{(judged == 0 ? " If the list holds another CRC, name it with -m." : "")}");
            Say(unread > 0, $"warning: {list}: {Count(unread, "file")} could not be read.");
            Say(count(Outcome.Failed) > 0, $"warning: {list}: {Count(count(Outcome.Failed), "file")} did not match.");
            Say(judged == 0, count(Outcome.Missing) > 0 ? $"{list}: no file was verified, because all are missing." : $"{list}: the list has no entries.");
            return judged > 0 && judged == count(Outcome.Ok) && !(strict && count(Outcome.Malformed) > 0);
        }

        private void Say(bool when, string message)
        {
            if (when && !silent)
            {
                Terminal.Complain(message);
            }
        }
    }
}
