using System.Text;
using RcRules.Service.Running;

namespace RcRules.Service.Tests;

/// <summary>Each test takes a real result as the stored one, and edits a copy as a later version might give it.</summary>
public class StoredResultTests(SharedService shared) : IClassFixture<SharedService>
{
    [Fact]
    public async Task More_words_and_another_order_are_no_difference() => (await AgreesAsync("check", Designs.Beam, result =>
            {
                var member = result["members"]![0]!;
                result["notices"]!.AsArray().Add("A new notice.");
                result["scope"]!.AsArray().Insert(0, "A new line.");
                result["clauses"] = new JsonArray("9.5.1.1");
                member["assumptions"]!.AsArray().Insert(0, "A new assumption.");
                member["workings"] = new JsonArray();
                member["checks"] = new JsonArray([.. Checks(result).Reverse().Select(check => check!.DeepClone())]);
                Flexure(result)["title"] = "Another title";
                Flexure(result)["ratio"] = (double)Flexure(result)["ratio"]! + 1e-10;
            })).ShouldBeTrue();

    [Theory]
    [InlineData("pass", true)]
    [InlineData("not-applicable", true)]
    [InlineData("fail", false)]
    [InlineData("not-checked", false)]
    public async Task A_new_check_or_member_is_a_difference_unless_it_finds_no_fault(string status, bool agrees)
    {
        JsonObject Added() => new() { ["id"] = "new", ["status"] = status };

        // The slab fails already, so no verdict gives the addition away.
        (await AgreesAsync("check", Designs.BeamAndSlab, result => result["members"]![1]!["checks"]!.AsArray().Add(Added()))).ShouldBe(
            agrees
        );
        (await AgreesAsync("check", Designs.BeamAndSlab, result => result["members"]!.AsArray().Add(Added()))).ShouldBe(agrees);
    }

    [Theory]
    [InlineData("id", "\"flexure.other\"")]
    [InlineData("case", "\"middle\"")]
    [InlineData("status", "\"not-applicable\"")]
    [InlineData("demand", "229")]
    [InlineData("capacity", "1")]
    [InlineData("unit", "\"kN-m\"")]
    [InlineData("ratio", "0.001")]
    [InlineData("ratio", "null")]
    public async Task A_changed_check_is_a_difference(string property, string value) =>
        (await AgreesAsync("check", Designs.Beam, result => Flexure(result)[property] = JsonNode.Parse(value))).ShouldBeFalse();

    [Fact]
    public async Task Another_verdict_or_a_loss_is_a_difference()
    {
        Action<JsonNode>[] edits =
        [
            result => result["status"] = "incomplete",
            result => result["members"]![0]!["status"] = "incomplete",
            result => result["members"]!.AsArray().Clear(),
            result => Checks(result).Remove(Flexure(result)),
            result => Flexure(result).AsObject().Remove("capacity"),
        ];
        foreach (var edit in edits)
        {
            (await AgreesAsync("check", Designs.Beam, edit)).ShouldBeFalse();
        }
    }

    [Fact]
    public async Task Sizing_agrees_by_what_it_chose()
    {
        Task<bool> Agrees(Action<JsonNode> edit) =>
            AgreesAsync("design", Designs.Unsized(1), result => edit(result["members"]![0]!["sizing"]!));

        (await Agrees(sizing => sizing["candidatesTried"] = 0)).ShouldBeTrue();
        (await Agrees(sizing => sizing["chosen"]!["h"] = "99 in")).ShouldBeFalse();
        (await Agrees(sizing => sizing["feasible"] = false)).ShouldBeFalse();
    }

    [Fact]
    public async Task A_comparison_agrees_by_its_reports_and_by_what_flips()
    {
        static JsonNode Slab(JsonNode result) => result["members"]![1]!;
        static JsonNode Flip(JsonNode result) => Slab(result)["changes"]!.AsArray().First(change => (bool)change!["flips"]!)!;
        Task<bool> Agrees(Action<JsonNode> edit) => AgreesAsync("compare?editions=aci318-14,aci318-19", Designs.BeamAndSlab, edit);

        (await Agrees(result => result["reports"]![1]!["notices"]!.AsArray().Add("A new notice."))).ShouldBeTrue();
        (await Agrees(result => Flip(result)["causes"]![0]!["text"] = "Other words.")).ShouldBeTrue();
        (await Agrees(result => Flexure(result["reports"]![1]!)["ratio"] = 0.001)).ShouldBeFalse();
        (await Agrees(result => Slab(result)["flips"] = false)).ShouldBeFalse();
        (await Agrees(result => Slab(result)["results"]![1]!["status"] = "pass")).ShouldBeFalse();
        (await Agrees(result => Flip(result)["checks"]![1] = null)).ShouldBeFalse();
        (await Agrees(result => Slab(result)["changes"]!.AsArray().Remove(Flip(result)))).ShouldBeFalse();
    }

    private static JsonArray Checks(JsonNode report) => report["members"]![0]!["checks"]!.AsArray();

    private static JsonNode Flexure(JsonNode report) => Checks(report).First(check => check.Text("id") == "flexure.strength")!;

    private async Task<bool> AgreesAsync(string route, string design, Action<JsonNode> edit)
    {
        var stored = (await shared.Service.Api.PostAsync(route, design)).Expect(HttpStatusCode.OK).Bytes;
        var current = JsonNode.Parse(stored)!;
        edit(current);
        return StoredResult.Agrees(stored, Encoding.UTF8.GetBytes(current.ToJsonString()));
    }
}
