from codecheck.elements.member.checks import check_member
from codecheck.elements.member.model import Member
from codecheck.elements.shared.registration import Registration

TYPE = Registration(Member, check_member)
