using Microsoft.EntityFrameworkCore.Infrastructure;
using Microsoft.EntityFrameworkCore.Migrations;

namespace RcRules.Service.Storage.Migrations;

/// <summary>Projects, their revisions, comments and history. It only adds tables, so every job stays as it was.</summary>
[DbContext(typeof(ServiceDb))]
[Migration("00000000000002_AddProjects")]
internal sealed class AddProjects : Migration
{
    private const ReferentialAction Cascade = ReferentialAction.Cascade;

    protected override void Up(MigrationBuilder migrationBuilder)
    {
        CreateProjects(migrationBuilder);
        CreateReviews(migrationBuilder);
        migrationBuilder.CreateTable(
            "History",
            table => new
            {
                ProjectId = table.Column<string>(),
                Sequence = table.Column<int>(),
                Revision = table.Column<int>(),
                Action = table.Column<string>(),
                At = table.Column<DateTime>(),
                Comment = table.Column<int>(nullable: true),
                Members = table.Column<string>(nullable: true),
                Name = table.Column<string>(nullable: true),
                Text = table.Column<string>(nullable: true),
            },
            constraints: table =>
            {
                table.PrimaryKey("PK_History", line => new { line.ProjectId, line.Sequence });
                table.ForeignKey("FK_History_Projects_ProjectId", line => line.ProjectId, "Projects", "Id", onDelete: Cascade);
            }
        );
    }

    private static void CreateProjects(MigrationBuilder migrationBuilder)
    {
        migrationBuilder.CreateTable(
            "Projects",
            table => new
            {
                Id = table.Column<string>(),
                Name = table.Column<string>(),
                CreatedAt = table.Column<DateTime>(),
                UpdatedAt = table.Column<DateTime>(),
            },
            constraints: table => table.PrimaryKey("PK_Projects", project => project.Id)
        );
        migrationBuilder.CreateTable(
            "Revisions",
            table => new
            {
                JobId = table.Column<string>(),
                ProjectId = table.Column<string>(),
                Number = table.Column<int>(),
            },
            constraints: table =>
            {
                table.PrimaryKey("PK_Revisions", revision => revision.JobId);
                table.ForeignKey("FK_Revisions_Jobs_JobId", revision => revision.JobId, "Jobs", "Id", onDelete: Cascade);
                table.ForeignKey("FK_Revisions_Projects_ProjectId", revision => revision.ProjectId, "Projects", "Id", onDelete: Cascade);
            }
        );
        migrationBuilder.CreateIndex("IX_Revisions_ProjectId_Number", "Revisions", ["ProjectId", "Number"], unique: true);
    }

    private static void CreateReviews(MigrationBuilder migrationBuilder)
    {
        migrationBuilder.CreateTable(
            "Reviews",
            table => new
            {
                JobId = table.Column<string>(),
                Design = table.Column<string>(),
                Diff = table.Column<string>(nullable: true),
            },
            constraints: table =>
            {
                table.PrimaryKey("PK_Reviews", review => review.JobId);
                table.ForeignKey("FK_Reviews_Revisions_JobId", review => review.JobId, "Revisions", "JobId", onDelete: Cascade);
            }
        );
        migrationBuilder.CreateTable(
            "Comments",
            table => new
            {
                JobId = table.Column<string>(),
                Number = table.Column<int>(),
                Content = table.Column<string>(),
            },
            constraints: table =>
            {
                table.PrimaryKey("PK_Comments", comment => new { comment.JobId, comment.Number });
                table.ForeignKey("FK_Comments_Reviews_JobId", comment => comment.JobId, "Reviews", "JobId", onDelete: Cascade);
            }
        );
    }
}
