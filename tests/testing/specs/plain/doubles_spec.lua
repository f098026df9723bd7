local function fails(body)
    assert.is_false((pcall(body)))
end

describe("a spy", function()
    it("calls through, and counts", function()
        local double = spy.new(function(number)
            return number * 2
        end)
        assert.spy(double).was_not_called()
        assert.are.equal(6, double(3))
        assert.spy(double).was.called(1)
        assert.spy(double).was.called_at_most(1)
        assert.spy(double).was.returned_with(6)
        fails(function()
            assert.spy(double).was.called(2)
        end)
    end)

    it("keeps arguments as they were, nils included", function()
        local watcher, list = spy.new(function() end), { 1 }
        watcher(list, nil, 3)
        list[1] = 2
        assert.spy(watcher).was.called_with({ 1 }, nil, 3)
        assert.spy(watcher).was.called_with(match.is_ref(list), match._, match.is_number())
        assert.spy(watcher).was_not.called_with({ 2 }, nil, 3)
        assert.spy(watcher).was_not.called_with({ 1 })
    end)

    it("gives back what it replaced", function()
        local owner = { method = print }
        spy.on(owner, "method"):revert()
        assert.are.equal(print, owner.method)
    end)
end)

describe("a stub", function()
    it("answers by its arguments, and never calls through", function()
        local owner = { get = error }
        stub(owner, "get").by_default.returns("other")
        owner.get.on_call_with(1).returns("one", "more")
        owner.get.on_call_with(match.is_string()).invokes(string.upper)
        assert.are.same({ "one", "more" }, { owner.get(1) })
        assert.are.same({ "A", "other" }, { owner.get("a"), (owner.get(2)) })
        assert.stub(owner.get).was.called(3)
    end)
end)

describe("a mock", function()
    it("covers nested tables, and can be undone", function()
        local subject = mock({ inner = { explode = error } }, true)
        subject.inner.explode("no")
        assert.stub(subject.inner.explode).was.called_with("no")
        mock.clear(subject)
        assert.stub(subject.inner.explode).was_not.called()
        mock.revert(subject)
        assert.are.equal(error, subject.inner.explode)
    end)
end)

describe("matchers", function()
    it("combine and negate", function()
        local small_or_text = match.is_any_of(match.is_near(0, 1), match.has_match("^a"))
        assert.is_true(small_or_text(0.5))
        assert.is_true(small_or_text("abc"))
        assert.is_false(small_or_text(5))
        assert.is_false(match.is_not_nil()(nil))
    end)

    it("can be registered", function()
        assert:register("matcher", "even", function()
            return function(value)
                return value % 2 == 0
            end
        end)
        assert.is_true(match.is_even()(2))
        assert.is_true(match.is_not_even()(3))
    end)
end)
