using System.Text.Json;
using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Storage.ValueConversion;
using RcRules.Review;
using RcRules.Review.Comments;
using RcRules.Service.Running;

namespace RcRules.Service.Storage;

/// <summary>The service's tables. One model and one series of migrations serve SQLite and PostgreSQL.</summary>
internal sealed class ServiceDb(DbContextOptions<ServiceDb> options) : DbContext(options)
{
    public DbSet<JobRow> Jobs => Set<JobRow>();

    public DbSet<JobFileRow> JobFiles => Set<JobFileRow>();

    public DbSet<RuleSetRow> RuleSets => Set<RuleSetRow>();

    public DbSet<UploadRow> Uploads => Set<UploadRow>();

    public DbSet<ProjectRow> Projects => Set<ProjectRow>();

    public DbSet<RevisionRow> Revisions => Set<RevisionRow>();

    public DbSet<ReviewRow> Reviews => Set<ReviewRow>();

    public DbSet<CommentRow> Comments => Set<CommentRow>();

    public DbSet<HistoryRow> History => Set<HistoryRow>();

    public IQueryable<JobRow> UnfinishedJobs => Jobs.Where(job => job.State == JobState.Queued || job.State == JobState.Running);

    protected override void ConfigureConventions(ModelConfigurationBuilder configurationBuilder)
    {
        configurationBuilder.Properties<Enum>().HaveConversion<string>();
        configurationBuilder.Properties<DateTime>().HaveConversion<UtcConverter>();
        configurationBuilder.Properties<RunSettings>().HaveConversion<JsonConverter<RunSettings>>();
        configurationBuilder.Properties<RulePins>().HaveConversion<JsonConverter<RulePins>>();
        configurationBuilder.Properties<ReviewedDesign>().HaveConversion<ReviewConverter<ReviewedDesign>>();
        configurationBuilder.Properties<Comment>().HaveConversion<ReviewConverter<Comment>>();
    }

    protected override void OnModelCreating(ModelBuilder modelBuilder)
    {
        modelBuilder.Entity<JobRow>().HasIndex(job => job.IdempotencyKey).IsUnique();
        modelBuilder.Entity<JobRow>().HasIndex(job => new { job.State, job.Id });
        modelBuilder
            .Entity<JobFileRow>()
            .HasKey(file => new
            {
                file.JobId,
                file.Role,
                file.Position,
            });
        modelBuilder.Entity<JobFileRow>().HasOne<JobRow>().WithMany().HasForeignKey(file => file.JobId);
        modelBuilder.Entity<RuleSetRow>().HasKey(set => set.Sha256);
        modelBuilder.Entity<UploadRow>().HasKey(upload => new { upload.SetId, upload.Version });
        DescribeProjects(modelBuilder);
    }

    private static void DescribeProjects(ModelBuilder model)
    {
        var revisions = model.Entity<RevisionRow>();
        revisions.HasKey(revision => revision.JobId);
        revisions.HasOne<JobRow>().WithOne(job => job.Revision).HasForeignKey<RevisionRow>(revision => revision.JobId);
        revisions.HasOne<ProjectRow>().WithMany().HasForeignKey(revision => revision.ProjectId);
        revisions.HasIndex(revision => new { revision.ProjectId, revision.Number }).IsUnique();
        model.Entity<ReviewRow>().HasKey(review => review.JobId);
        model.Entity<ReviewRow>().HasOne<RevisionRow>().WithOne().HasForeignKey<ReviewRow>(review => review.JobId);
        model.Entity<CommentRow>().HasKey(comment => new { comment.JobId, comment.Number });
        model.Entity<CommentRow>().HasOne<ReviewRow>().WithMany().HasForeignKey(comment => comment.JobId);
        model.Entity<HistoryRow>().HasKey(line => new { line.ProjectId, line.Sequence });
        model.Entity<HistoryRow>().HasOne<ProjectRow>().WithMany().HasForeignKey(line => line.ProjectId);
    }

    // SQLite keeps no time zone.
    private sealed class UtcConverter()
        : ValueConverter<DateTime, DateTime>(time => time, time => DateTime.SpecifyKind(time, DateTimeKind.Utc));

    private sealed class ReviewConverter<T>()
        : ValueConverter<T, string>(
            value => JsonSerializer.Serialize(value, ReviewJson.Options),
            text => JsonSerializer.Deserialize<T>(text, ReviewJson.Options)!
        );

    private sealed class JsonConverter<T>()
        : ValueConverter<T, string>(
            value => JsonSerializer.Serialize(value, JsonSerializerOptions.Web),
            text => JsonSerializer.Deserialize<T>(text, JsonSerializerOptions.Web)!
        );
}
