using System.Globalization;
using System.Text.Json;
using StringMatch.Fuzz;

// Invoke-Fuzz.ps1 runs this. The map must be there before any instrumented code runs.
var coverage = new Coverage();
switch (args)
{
    case ["list"]:
        Console.WriteLine(JsonSerializer.Serialize(FuzzTargets.All.Select(target => new { target.Name, target.UsesWorker })));
        return 0;
    case ["instrument", string path]:
        Coverage.Instrument(path);
        return 0;
    case ["run", string name, string seconds, string seed, string folder]:
        FuzzTarget chosen = FuzzTargets.All.Single(target => target.Name == name);
        using (var campaign = new Campaign(chosen, coverage, folder))
        {
            var duration = TimeSpan.FromSeconds(double.Parse(seconds, CultureInfo.InvariantCulture));
            return campaign.Run(duration, int.Parse(seed, CultureInfo.InvariantCulture)) ? 0 : 1;
        }

    default:
        Console.Error.WriteLine("Usage: list | instrument ASSEMBLY | run TARGET SECONDS SEED FOLDER");
        return 2;
}
