using System.Text;
using RcRules.Design;
using RcRules.Design.ForceTables;
using RcRules.Engine;
using RcRules.Model;

namespace RcRules.Formats.Tests;

/// <summary>Takes text through the readers to a verdict, with the real member types.</summary>
internal static class Runs
{
    public static RuleSet Rules { get; } = BuiltInRules.Library.Get("aci318-19");

    public static DesignFile Read(string text) => Read(Encoding.UTF8.GetBytes(text), "s.csv");

    public static DesignFile Read(byte[] bytes, string name) => new DesignReader(Checker.Schema).Read(new MemoryStream(bytes), name);

    public static DesignFile Load(string schedule, string table, ForceOptions? options = null) =>
        new ForceLoader().Apply(
            new DesignReader(Checker.Schema) { ForcesFollow = true }.Read(new MemoryStream(Encoding.UTF8.GetBytes(schedule)), "s.csv"),
            [ForceTableReader.Read(new MemoryStream(Encoding.UTF8.GetBytes(table)), "f.csv")],
            [Rules],
            options
        );

    public static Report Check(DesignFile design) => new Checker().Check(design, Rules);
}
