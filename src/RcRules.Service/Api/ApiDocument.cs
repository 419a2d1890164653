using System.Text;
using System.Text.Json;
using System.Text.Json.Nodes;
using Microsoft.AspNetCore.OpenApi;
using Microsoft.OpenApi;
using RcRules.Reports;
using RcRules.Review;
using RcRules.Service.Guards;

namespace RcRules.Service.Api;

/// <summary>The OpenAPI document, and the page that browses it.</summary>
internal static class ApiDocument
{
    public const string BrowserPath = "/api/docs";
    private const string Scheme = "key";
    private const string Json = "application/json";

    public static void Register(IServiceCollection services) =>
        services.AddOpenApi(options =>
        {
            options.AddDocumentTransformer((document, _, _) => Done(() => Describe(document)));
            options.AddOperationTransformer(DescribeAsync);
        });

    public static void Map(WebApplication app)
    {
        app.MapOpenApi().WithMetadata(new Needs(Access.Anyone));
        app.UseSwaggerUI(browser =>
        {
            browser.RoutePrefix = BrowserPath.TrimStart('/');
            browser.DocumentTitle = "RcRules API";
            browser.SwaggerEndpoint("/openapi/v1.json", "v1");
        });
    }

    // Bodies are described here and not with Accepts, which would refuse every media type that it does not list.
    public static RouteHandlerBuilder TakesDesign(this RouteHandlerBuilder route) =>
        route.Takes(
            new()
            {
                [Json] = new()
                {
                    Schema = new OpenApiSchema { Type = JsonSchemaType.Object, Description = "See /api/v1/schema." },
                    Example = Example(),
                },
                ["text/csv"] = new()
                {
                    Schema = new OpenApiSchema { Type = JsonSchemaType.String },
                    Example = Encoding.UTF8.GetString(SampleFiles.Read("schedules/beams.csv").Content),
                },
                [Downloads.Workbook] = new() { Schema = File() },
                [RequestBodies.Multipart] = new()
                {
                    Schema = new OpenApiSchema
                    {
                        Type = JsonSchemaType.Object,
                        Properties = new Dictionary<string, IOpenApiSchema>
                        {
                            [RequestBodies.DesignPart] = File(),
                            [RequestBodies.ForcesPart] = File(),
                            [RequestBodies.HeadingsPart] = File(),
                            [RequestBodies.ModelPart] = File(),
                        },
                    },
                },
            }
        );

    public static RouteHandlerBuilder TakesRuleSet(this RouteHandlerBuilder route) =>
        route.Takes(
            new()
            {
                [RuleEndpoints.Zip] = new() { Schema = File() },
                [Json] = new()
                {
                    Schema = new OpenApiSchema { Type = JsonSchemaType.Object, Description = "Each file's content, under its name." },
                },
            }
        );

    public static RouteHandlerBuilder TakesJson<T>(this RouteHandlerBuilder route, T example) =>
        route.Takes(
            new()
            {
                [Json] = new()
                {
                    Schema = new OpenApiSchema { Type = JsonSchemaType.Object },
                    Example = JsonSerializer.SerializeToNode(example, ReviewJson.Options),
                },
            }
        );

    public static RouteHandlerBuilder GivesReport(this RouteHandlerBuilder route) =>
        route.Produces<object>(
            StatusCodes.Status200OK,
            Json,
            [.. ReportWriters.All.Select(writer => writer.MediaType.Split(';')[0]).Where(type => type != Json)]
        );

    private static RouteHandlerBuilder Takes(this RouteHandlerBuilder route, Dictionary<string, OpenApiMediaType> content) =>
        route.AddOpenApiOperationTransformer(
            (operation, _, _) => Done(() => operation.RequestBody = new OpenApiRequestBody { Required = true, Content = content })
        );

    private static JsonNode? Example() => JsonNode.Parse(SampleFiles.Read("members/beam.json").Content);

    private static OpenApiSchema File() => new() { Type = JsonSchemaType.String, Format = "binary" };

    private static void Describe(OpenApiDocument document)
    {
        document.Info.Title = "RcRules";
        document.Info.Version = ServiceHost.Version;
        document.Info.Description = "Checks, sizes and compares reinforced-concrete members.";
        document.Servers = [];
        document.AddComponent<IOpenApiSecurityScheme>(
            Scheme,
            new OpenApiSecurityScheme { Type = SecuritySchemeType.Http, Scheme = "bearer" }
        );
        document.Security = [new() { [new(Scheme, document)] = [] }, []];
    }

    private static async Task DescribeAsync(
        OpenApiOperation operation,
        OpenApiOperationTransformerContext context,
        CancellationToken cancellation
    )
    {
        var parameters = (operation.Parameters ?? []).OfType<OpenApiParameter>();
        foreach (var parameter in parameters.Where(parameter => parameter.In == ParameterLocation.Query))
        {
            parameter.Name = JsonNamingPolicy.CamelCase.ConvertName(parameter.Name!);
        }

        var problem = await context.GetOrCreateSchemaAsync(typeof(Problem), null, cancellation);
        (operation.Responses ??= [])["default"] = new OpenApiResponse
        {
            Description = "An error (RFC 9457)",
            Content = new Dictionary<string, OpenApiMediaType> { [Problems.MediaType] = new() { Schema = problem } },
        };
    }

    private static Task Done(Action change)
    {
        change();
        return Task.CompletedTask;
    }
}
