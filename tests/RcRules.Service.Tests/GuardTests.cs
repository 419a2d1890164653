using RcRules.Model;
using RcRules.Service.Guards;
using RcRules.Service.Storage;

namespace RcRules.Service.Tests;

public class GuardTests(SharedService shared) : IClassFixture<SharedService>
{
    private const string Key = "an-api-key-for-tests";

    private Client Api => shared.Service.Api;

    [Theory]
    [InlineData("http://0.0.0.0:5318")]
    [InlineData("http://*:5318")]
    [InlineData("http://[::]:5318")]
    [InlineData("http://localhost.example:5318")]
    public void An_address_beyond_loopback_needs_keys(string url)
    {
        ServiceOptions options = new() { Urls = ["http://[::1]:5318", url] };

        Should.Throw<InputException>(() => new Addresses(options)).Message.ShouldContain("RCRULES_API_KEYS");
        new Addresses(options with { ApiKeys = [Key] }).Answers("other.example").ShouldBeFalse();
    }

    [Theory]
    [InlineData("5318")]
    [InlineData("https://127.0.0.1:5318")]
    [InlineData("http://127.0.0.1:99999")]
    [InlineData("http://127.0.0.1:port")]
    public void What_is_not_an_address_is_named(string url) =>
        Should
            .Throw<InputException>(() => new Addresses(new() { Urls = [url], ApiKeys = [Key] }))
            .Message.ShouldContain($"'{url}' is not an address");

    [Fact]
    public void Bad_settings_are_errors_that_repeat_no_secret()
    {
        Should
            .Throw<InputException>(() => ServiceOptions.FromEnvironment(name => name == "RCRULES_QUEUE_LENGTH" ? "lots" : null))
            .Message.ShouldStartWith("RCRULES_QUEUE_LENGTH: 'lots'");
        Should.Throw<InputException>(() => new AccessKeys(new() { ApiKeys = ["secret"] })).Message.ShouldNotContain("secret");
        Should.Throw<InputException>(() => PostgresConnection.Parse("Hots=db;Password=secret")).Message.ShouldNotContain("secret");
    }

    [Fact]
    public async Task A_second_server_is_kept_out_of_the_data_folder() =>
        (
            await Should.ThrowAsync<InputException>(() =>
                ServiceHost.ServeAsync(shared.Service.Options, _ => { }, TestContext.Current.CancellationToken)
            )
        ).Message.ShouldContain("another server is using this data folder");

    [Theory]
    [InlineData("Host", "other.example", HttpStatusCode.BadRequest)]
    [InlineData("Origin", "http://other.example", HttpStatusCode.Forbidden)]
    [InlineData("Origin", "http://127.0.0.1:1", HttpStatusCode.Forbidden)]
    [InlineData("Origin", "null", HttpStatusCode.Forbidden)]
    [InlineData("Sec-Fetch-Site", "cross-site", HttpStatusCode.Forbidden)]
    [InlineData("Sec-Fetch-Site", "same-site", HttpStatusCode.Forbidden)]
    public async Task Another_site_can_neither_submit_nor_read(string header, string value, HttpStatusCode status)
    {
        (await Api.PostAsync("jobs", Designs.Beam, (header, value))).Refusal(status);
        (await Api.GetAsync("jobs", (header, value), ("Sec-Fetch-Dest", "document"))).Refusal(status);
    }

    [Fact]
    public async Task A_link_from_elsewhere_opens_the_page_under_a_strict_policy()
    {
        var page = (await Api.GetAsync("/", ("Sec-Fetch-Site", "cross-site"), ("Sec-Fetch-Dest", "document"))).Expect(HttpStatusCode.OK);

        page.Headers["Content-Security-Policy"].ShouldStartWith("default-src 'none'; script-src 'self';");
        page.Headers["Content-Security-Policy"].ShouldNotContain("unsafe");
    }

    [Fact]
    public async Task With_keys_only_the_page_and_health_are_open_and_only_an_admin_changes_rules()
    {
        await using var service = await TestService.StartAsync(options => options with { ApiKeys = [Key] });
        var api = service.Api;

        foreach (var route in new[] { "jobs", "editions", "/page/types", "/metrics" })
        {
            (await api.GetAsync(route)).Refusal(HttpStatusCode.Unauthorized);
            (await api.GetAsync(route, ("X-Api-Key", Key + "x"))).Refusal(HttpStatusCode.Unauthorized);
            (await api.GetAsync(route, ("Authorization", $"Bearer {Key}"))).Expect(HttpStatusCode.OK);
        }

        (await api.GetAsync("/healthz")).Expect(HttpStatusCode.OK);
        (await api.GetAsync("/")).Expect(HttpStatusCode.OK);
        (await api.PostAsync("rule-sets", "{}", ("X-Api-Key", Key))).Refusal(HttpStatusCode.Forbidden).ShouldContain("admin key");
        (await Api.PostAsync("rule-sets", "{}")).Refusal(HttpStatusCode.Forbidden).ShouldContain("admin key");
    }

    [Fact]
    public async Task Limits_on_body_members_and_queue_are_stated_in_the_refusal()
    {
        await using var service = await TestService.StartAsync(
            new ServiceLimits
            {
                BodyMegabytes = 1,
                JobMembers = 2,
                DirectMembers = 1,
                QueueLength = 1,
            }
        );
        service.BeforeRun = TestService.Hang;
        var api = service.Api;

        var large = await api.PostAsync("check", new byte[(1 << 20) + 1], ("Expect", "100-continue"));
        large.Refusal(HttpStatusCode.RequestEntityTooLarge).ShouldContain("1 MB");
        large.Headers["Connection"].ShouldBe("close");
        (await api.PostAsync("check", Designs.Unsized(2)))
            .Refusal(HttpStatusCode.RequestEntityTooLarge)
            .ShouldContain("limit is 1 members");
        (await api.PostAsync("jobs", Designs.Unsized(3))).Refusal(HttpStatusCode.RequestEntityTooLarge).ShouldContain("limit is 2 members");
        await api.SubmitAsync(Designs.Beam);
        var full = await api.PostAsync("jobs", Designs.Beam);
        full.Refusal(HttpStatusCode.TooManyRequests).ShouldContain("queue is full");
        full.Headers.ShouldContainKey("Retry-After");
    }

    [Fact]
    public async Task Too_many_requests_are_refused_for_a_moment()
    {
        await using var service = await TestService.StartAsync(new ServiceLimits { RequestsPerSecond = 2 });

        var refused = await Wait.ForAsync("a refusal", () => service.Api.GetAsync("limits"), answer => answer.Status != HttpStatusCode.OK);

        refused.Refusal(HttpStatusCode.TooManyRequests).ShouldContain("2 requests a second");
        await Wait.ForAsync("the next second", () => service.Api.GetAsync("limits"), answer => answer.Status == HttpStatusCode.OK);
    }
}
