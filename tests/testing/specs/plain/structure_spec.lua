require("busted.runner")()

describe("hooks", function()
    local log = {}
    local function note(text)
        return function()
            log[#log + 1] = text
        end
    end

    describe("outer", function()
        setup(note("setup"))
        teardown(note("teardown"))
        before_each(note("before"))
        after_each(note("after"))
        it("has a test", note("first"))

        describe("inner", function()
            lazy_setup(note("lazy"))
            before_each(note("inner before"))
            after_each(note("inner after"))
            it("has a test with a clean-up", function()
                finally(note("finally"))
                note("second")()
            end)
        end)

        describe("with no tests", function()
            lazy_setup(note("never"))
        end)
    end)

    it("run from the outside in, and back out", function()
        assert.are.equal(
            "setup, before, first, after, lazy, before, inner before, second, finally, inner after, after, teardown",
            table.concat(log, ", ")
        )
    end)
end)

describe("globals", function()
    insulate("in insulate", function()
        _G.INSULATED, package.loaded.insulated = 1, 2
        it("are there", function()
            assert.are.same({ 1, 2 }, { _G.INSULATED, require("insulated") })
        end)
    end)

    it("are gone after it", function()
        assert.is_nil(_G.INSULATED)
        assert.is_nil(package.loaded.insulated)
    end)

    -- luacheck: globals exposed of_one_test
    expose("in expose", function()
        exposed = "still here"
    end)

    it("outlive expose", function()
        of_one_test = true
        assert.are.equal("still here", exposed)
    end)

    it("do not outlive the test that assigns them", function()
        assert.is_nil(of_one_test)
    end)

    it("hold nothing of the game", function()
        for _, name in ipairs({ "TheSim", "TheWorld", "Class", "Ents", "TUNING", "kleiloadlua" }) do
            assert.is_nil(_G[name], name)
        end
    end)
end)

context("other spellings")(function()
    local ran = 0
    spec("spec")(function()
        ran = ran + 1
    end)
    test("test", function()
        assert.are.equal(1, ran)
    end)
end)

describe("modules", function()
    it("are the same as the words", function()
        assert.is_true(rawequal(assert, require("luassert")))
        assert.is_true(rawequal(spy, require("luassert.spy")))
        assert.is_true(rawequal(match, require("luassert.match")))
        assert.is_function(require("busted").it)
    end)

    it("show code that it is under test", function()
        assert.is_truthy(package.loaded.busted)
    end)

    it("give all open files one metatable", function()
        assert.are.equal(getmetatable(io.stdout), getmetatable(io.stderr))
    end)
end)
