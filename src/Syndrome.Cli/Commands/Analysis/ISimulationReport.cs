namespace Syndrome.Cli.Commands;

/// <summary>The results of <c>simulate</c>, which can also be written as CSV and drawn as SVG.</summary>
internal interface ISimulationReport : IReport
{
    string Csv();

    string Chart();
}
