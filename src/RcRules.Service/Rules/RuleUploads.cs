using Microsoft.EntityFrameworkCore;
using Newtonsoft.Json;
using Newtonsoft.Json.Linq;
using RcRules.Design;
using RcRules.Engine;
using RcRules.Model;
using RcRules.Service.Storage;

namespace RcRules.Service.Rules;

/// <summary>Admits a rule set once it is valid, meets the contract and its examples hold. A version, once admitted, never changes.</summary>
internal sealed class RuleUploads(
    IDbContextFactory<ServiceDb> contexts,
    RuleLibrary installed,
    RuleCatalogue catalogue,
    RuleArchive archive,
    TimeProvider clock,
    ILogger<RuleUploads> logger
)
{
    /// <summary>Gives the stored version, and whether this upload is what stored it.</summary>
    public async Task<(RuleSetView Set, bool Created)> AddAsync(RuleFiles files)
    {
        var set = (await LibraryUnderAsync(files)).With(files).All.Single(candidate => candidate.Files == files);
        if (installed.Find(set.Id) is not null)
        {
            throw new RefusedException(
                StatusCodes.Status409Conflict,
                $"'{set.Id}' is installed, and an upload cannot replace it. Give the set an id of its own in {Manifest.FileName}."
            );
        }

        RunExamples(set);
        if (RuleContract.Faults(set).Concat(RuleContract.Gaps(set)).ToList() is { Count: > 0 } problems)
        {
            throw new InputException(problems);
        }

        await archive.StoreAsync([set]);
        var (id, title, version, kind) = (
            set.Id,
            Queries.Storable(set.Manifest.Title),
            Queries.Storable(set.Manifest.Version, 100),
            set.Manifest.Kind
        );
        var now = clock.Now();
        var created =
            0
            < await contexts.UseAsync(db =>
                db.Database.ExecuteSqlAsync(
                    $"""
                    INSERT INTO "Uploads" ("SetId", "Version", "Kind", "Title", "Sha256", "UploadedAt")
                    VALUES ({id}, {version}, {kind}, {title}, {set.Sha256}, {now}) ON CONFLICT DO NOTHING
                    """
                )
            );
        var stored = await contexts.UseAsync(db => db.Uploads.SingleAsync(upload => upload.SetId == id && upload.Version == version));
        if (stored.Sha256 != set.Sha256)
        {
            throw new RefusedException(
                StatusCodes.Status409Conflict,
                $"Version {version} of '{id}' is already stored with other content. Give this one a new version."
            );
        }

        logger.RulesUploaded(id, version, set.Sha256);
        return (RuleSetView.Of(stored), created);
    }

    private static void RunExamples(RuleSet set)
    {
        List<InputProblem> problems =
        [
            .. RuleExamples
                .Run(set)
                .SelectMany(
                    result => result.Differences,
                    (result, difference) => new InputProblem(difference, result.Example.Place, result.Example.Name)
                ),
        ];
        if (problems.Count > 0)
        {
            throw new InputException(problems);
        }
    }

    // Only a peek: the library reads the manifest in earnest, and reports what is wrong with it.
    private static string? ExtendedId(RuleFiles files)
    {
        try
        {
            return JObject
                .Parse(files.Text(Manifest.FileName))
                .GetValue(nameof(Manifest.Extends), StringComparison.OrdinalIgnoreCase)
                ?.ToString();
        }
        catch (JsonException)
        {
            return null;
        }
    }

    private async Task<RuleLibrary> LibraryUnderAsync(RuleFiles files)
    {
        var extended = ExtendedId(files);
        return (await catalogue.LatestAsync()).Find(set => set.Id == extended) is { } found
            ? await archive.LibraryOfAsync(found.Sha256)
            : installed;
    }
}
